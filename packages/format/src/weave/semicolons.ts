import type { CommentGroup } from '@gotc/syntax'
import type { Piece } from '../layout/piece'
import type { Original } from '../source/original'

/** The operators and keywords after which a line may end without ending the statement. */
const CONTINUES =
  /^(?!\+\+|--)[-+*/%&|^<>=!~:.,;([{]+$|^(?:case|chan|const|default|defer|else|for|func|go|goto|if|import|interface|map|package|range|select|struct|switch|type|var)$/

/** Whether a line break in this gap, where the layout has none, would be read as a semicolon. */
export function wouldEndStatement(previous: Piece | null, next: Piece): boolean {
  if (previous === null || next.breaks > 0) return false
  // The dot of `import . "p"` counts as a name.
  return !CONTINUES.test(previous.last) || (previous.last === '.' && next.spaces > 0)
}

export function breaksLine({ list, pos, end }: CommentGroup, original: Original): boolean {
  return !original.onOneLine(pos, end) || list.some(({ text }) => text[1] === '/')
}
