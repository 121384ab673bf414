// Where comments mention a name as a name. Elsewhere in them, the same letters may be just a word.
import { inspect } from '@gotc/inspector'
import type { CommentGroup, File } from '@gotc/syntax'
import { nodesAt } from '../focus/ancestors'

const WORD_END = '(?![\\p{L}\\p{N}_])'

/** A doc comment starts with the name that is declared at `pos`. */
export function leadingMentions(file: File, pos: number, name: string): number[] {
  const [, declaration, group] = nodesAt(file, pos)
  const own = declaration && 'doc' in declaration ? declaration.doc : null
  const doc = own ?? (group?.kind === 'GenDecl' ? group.doc : null)
  return doc ? matchesIn(file, doc, `(?<=^//\\s+(?:(?:An?|The) )?)${name}${WORD_END}`) : []
}

/** Links such as `[Name]`, `[*pkg.Name]` and `[Name.Method]`, but not an index such as `a[Name]`. */
export function linksTo(file: File, name: string, packageName: string | undefined): number[] {
  const start = `(?<![\\p{L}\\p{N}_\\]])\\[\\*?${packageName ? `${packageName}\\.` : ''}`
  const found: number[] = []
  inspect(file, (node) => {
    if (node.kind === 'CommentGroup')
      found.push(...matchesIn(file, node, `(?<=${start})${name}(?=(?:\\.\\w+)?\\]${WORD_END})`))
  })
  return found
}

function matchesIn({ text }: File, { pos, end }: CommentGroup, pattern: string): number[] {
  return Array.from(text.slice(pos, end).matchAll(new RegExp(pattern, 'gu')), ({ index }) => pos + index)
}
