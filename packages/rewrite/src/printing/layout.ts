// Formats a fragment. It is put in the smallest file that gives it the context of its slot, and cut out again.

import { format } from '@gotc/format'
import { LineIndex, type Node, Scanner, Token, tokenText } from '@gotc/syntax'
import { RewriteError } from '../error'
import { bracketsIn, childrenIn, isSignature, type Slot } from '../nodes/slots'

/** Formatted text whose lines are indented by `depth` tabs too many. */
export interface Fragment {
  readonly text: string
  readonly depth: 0 | 1
}

export function formatFile(text: string, experiments: readonly string[] | undefined): string {
  const formatted = format(text, { experiments })
  if (formatted.errors.length === 0) return formatted.text
  throw notGo(text, formatted.errors[0])
}

export function notGo(text: string, { pos, message }: { pos: number; message: string }): RewriteError {
  const lines = new LineIndex(text)
  return new RewriteError(
    'InvalidCode',
    `the result would not be Go: ${message}, in: ${lines.lineText(lines.lineAt(pos)).trim()}`,
  )
}

export function layOut(
  text: string,
  nodes: readonly Node[],
  slot: Slot,
  experiments: readonly string[] | undefined,
): Fragment {
  const isPlain = /^(?:[\w.]+|"[^"\\]*")$/.test(text) && !/^\d/.test(text)
  const first = nodes.find(({ kind }) => kind !== 'Comment' && kind !== 'CommentGroup')
  if (isPlain || first === undefined) return { text, depth: 0 }
  const [before, after] = frameFor(first, slot)
  const head = `package p\n\n${before}`
  const formatted = formatFile(`${head}${text}${after}\n`, experiments)
  const inner = formatted.slice(head.trimEnd().length, formatted.length - after.trimStart().length - 1)
  return { text: inner.trim(), depth: before.includes('\n') ? 1 : 0 }
}

/** The formatter leaves these texts as they are, but for white space at their inner ends. */
function frameFor(node: Node, slot: Slot): [string, string] {
  const { parent, field, outer } = slot
  const { kind } = node
  const keyword = keywordAround(node)
  if (keyword !== undefined) return [`func _() {\n\t${keyword} {\n`, '\n\t}\n}']
  if (kind === 'BlockStmt') {
    if (parent.kind === 'FuncDecl' || parent.kind === 'FuncLit') return ['func _() ', '']
    const keyword = keywordAround(node.list.at(0))
    if (keyword !== undefined) return [`func _() {\n\t${keyword} `, '\n}']
  }
  if (kind === 'FuncType' && isSignature(slot)) return ['func _', '']
  if (kind === 'FieldList') {
    if (bracketsIn(slot) === '{}') return [`type _ ${parent.kind === 'InterfaceType' ? 'interface' : 'struct'}`, '']
    return field.name === 'results' ? ['func _() ', ''] : ['func _', field.name === 'typeParams' ? '()' : '']
  }
  if (kind === 'Field') {
    if (bracketsIn(outer) === '{}')
      return [`type _ ${outer?.id === 'InterfaceType.methods' ? 'interface' : 'struct'} {\n`, '\n}']
    return bracketsIn(outer) === '[]' ? ['func _[', ']()'] : ['func _(', ')']
  }
  if (kind.endsWith('Spec')) return [`${parent.kind === 'GenDecl' ? tokenText(parent.tok) : 'var'} (\n`, '\n)']
  if (kind.endsWith('Decl')) return ['', '']
  if (kind.endsWith('Stmt')) return ['func _() {\n', '\n}']
  if (kind === 'Ellipsis') return slot.id === 'ArrayType.len' ? ['var _ = [', ']_{}'] : ['func _(', ')']
  // Operators have less space around them in an index, and among several arguments.
  if (/^IndexExpr\.index|^SliceExpr\.(?!x)/.test(slot.id)) return ['var _ = _[', ']']
  return slot.id === 'CallExpr.args' && childrenIn(parent, 'args').length > 1
    ? ['var _ = _(_, ', ')']
    : ['var _ = _{', '}']
}

function keywordAround(node: Node | undefined): string | undefined {
  return node?.kind === 'CaseClause' ? 'switch' : node?.kind === 'CommClause' ? 'select' : undefined
}

/** Gives a fragment's later lines the indentation and the line endings of its place. Raw strings stay as they are. */
export function indented({ text, depth }: Fragment, indent: string, newline: string): string {
  if (!text.includes('\n')) return text
  const shift = (code: string): string =>
    code.replace(/\n(\t*)(?=(\n?))/g, (_, tabs: string, isEmpty: string) =>
      isEmpty ? newline : newline + (tabs.length >= depth ? indent + tabs.slice(depth) : indent.replace(/\t$/, '')),
    )
  let result = ''
  let copied = 0
  for (const scanner = new Scanner(text); scanner.next() !== Token.EOF; ) {
    if (scanner.token !== Token.String) continue
    result += shift(text.slice(copied, scanner.pos)) + scanner.text
    copied = scanner.end
  }
  return result + shift(text.slice(copied))
}
