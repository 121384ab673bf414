import { type ScannedToken, Token } from '@gotc/syntax'
import { levelsAfter } from '../mending/nesting'
import type { Site } from './site'
import type { Wish } from './wish'

const TYPES = ['chan', 'func', 'interface', 'map', 'struct']
const STATEMENTS = ['const', 'defer', 'for', 'go', 'goto', 'if', 'return', 'select', 'switch', 'type', 'var']

/** The keywords for a place where no name can stand, after these tokens of a declaration. Elsewhere it is `undefined`. */
export function onlyKeywordsAfter(tokens: readonly ScannedToken[], isFirst: boolean): string[] | undefined {
  const previous = tokens.at(-1)
  if (previous === undefined) return isFirst ? ['package'] : ['func', 'type', 'var', 'const', 'import']
  const { owner, opener } = levelsAfter(tokens).at(-1) ?? {}
  if ((owner === Token.Switch || owner === Token.Select) && opener === previous) return ['case', 'default']
  const closed = previous.token === Token.RightBrace ? levelsAfter(tokens.slice(0, -1)).at(-1) : undefined
  if (closed?.owner === Token.If) return ['else']
  return previous.token === Token.Else ? ['if'] : undefined
}

/** The keywords that can stand in place of a name. */
export function keywordsAt({ name }: Site, { role }: Wish): string[] {
  const { parent } = name
  const statement = parent?.parent?.node
  const isInForHeader = statement?.kind === 'ForStmt' && statement.body.pos > name.node.pos
  if (isInForHeader || parent?.node.kind === 'ForStmt') return ['range']
  if (role !== 'statement') return TYPES
  if (parent?.node.kind !== 'ExprStmt') return ['func']
  const kinds = new Set<string>()
  for (const { node } of name.enclosing()) {
    if (node.kind === 'FuncLit') break
    kinds.add(node.kind)
  }
  const isInLoop = kinds.has('ForStmt') || kinds.has('RangeStmt')
  const isInClause = statement?.kind === 'CaseClause' || statement?.kind === 'CommClause'
  return [
    ...STATEMENTS,
    ...(isInLoop || kinds.has('CaseClause') || kinds.has('CommClause') ? ['break'] : []),
    ...(isInLoop ? ['continue'] : []),
    ...(isInClause ? ['case', 'default'] : []),
    ...(statement?.kind === 'CaseClause' ? ['fallthrough'] : []),
  ]
}
