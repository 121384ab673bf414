import type { Comment, CommentGroup } from '@gotc/syntax'
import { removals } from './removal'
import type { TextEdit } from './text-edits'
import type { Writer } from './writer'

/** Each comment with what replaces it, or `null`. */
export function commentEdits(
  changes: ReadonlyMap<Comment | CommentGroup, CommentGroup | null>,
  writer: Writer,
): TextEdit[] {
  const { source } = writer
  const edits: TextEdit[] = []
  const deleted: (Comment | CommentGroup)[] = []
  for (const [target, group] of changes) {
    const { pos, end } = target
    if (group !== null)
      edits.push(writer.spaced(target, group.list.map(({ text }) => text).join(source.newline + source.indentAt(pos))))
    else if (source.startsLine(pos) || source.nextLineAfter(end) !== undefined) deleted.push(target)
    // Between two tokens, a comment counts as a space, or as a newline if it has one.
    else if (source.text.slice(pos, end).includes('\n')) edits.push({ pos, end, text: source.newline })
    else edits.push({ pos, end: source.skipSpaces(end), text: source.skipSpacesBack(pos) === pos ? ' ' : '' })
  }
  return [
    ...edits,
    ...removals(
      source,
      deleted.sort((a, b) => a.pos - b.pos),
    ),
  ]
}
