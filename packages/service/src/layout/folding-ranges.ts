import { inspect } from '@gotc/inspector'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { NO_POS, type Node, type Span, Token } from '@gotc/syntax'
import { treeOf } from '../focus/draft'

/** Text that can be hidden. It starts on a line that stays in sight, and a closing bracket's line is not part of it. */
export interface FoldingRange extends Span {
  readonly kind: 'code' | 'imports' | 'comment'
}

/** What lies within brackets, clauses, raw strings and comments, if it spans lines. Outer ranges come first. */
export async function foldingRanges(
  snapshot: Snapshot,
  path: string,
  options?: QuestionOptions,
): Promise<FoldingRange[]> {
  options?.signal?.throwIfAborted()
  const file = treeOf(snapshot, path)
  if (file === undefined) return []
  const { text } = file
  const ranges: FoldingRange[] = []
  const add = (kind: FoldingRange['kind'], pos: number, limit: number): void => {
    let end = limit
    while (end > pos && ' \t\r\n'.includes(text[end - 1])) end--
    const lineEnd = end > pos ? text.indexOf('\n', pos) : -1
    if (lineEnd >= 0 && lineEnd < end) ranges.push({ kind, pos, end })
  }
  inspect(file, (node) => {
    const [opening, closing] = delimitersOf(node) ?? [NO_POS, NO_POS]
    const isImport = node.kind === 'GenDecl' && node.tok === Token.Import
    if (opening !== NO_POS) add(isImport ? 'imports' : 'code', opening + 1, closing)
  })
  for (const { pos, end } of file.comments)
    add('comment', pos + (/^[^\r\n]*/.exec(text.slice(pos, end))?.[0].length ?? 0), end)
  return ranges.sort((a, b) => a.pos - b.pos || b.end - a.end)
}

/** The offsets of what opens and closes a node's contents. */
export function delimitersOf(node: Node): [opening: number, closing: number] | undefined {
  switch (node.kind) {
    case 'BlockStmt':
    case 'CompositeLit':
      return [node.lbrace, node.rbrace]
    case 'CallExpr':
    case 'GenDecl':
    case 'ParenExpr':
      return [node.lparen, node.rparen]
    case 'FieldList':
      return [node.opening, node.closing]
    case 'CaseClause':
    case 'CommClause':
      return [node.colon, node.end]
    case 'BasicLit':
      return node.tok === Token.String ? [node.pos, node.end - 1] : undefined
    default:
      return undefined
  }
}
