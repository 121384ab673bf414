import type { Cursor } from '@gotc/inspector'
import type { Draft } from '@gotc/project'
import { type Expr, type Ident, unparen } from '@gotc/syntax'
import { type GoObject, isValid, type Scope, type Type } from '@gotc/types'

/** The name that is being typed, in a checked draft. */
export interface Site extends Draft {
  readonly name: Cursor<Ident>
  /** The name with its qualifier or operand, if it has one. */
  readonly whole: Cursor
  /** What stands before the dot. */
  readonly operand: Expr | undefined
  readonly scope: Scope
}

export function siteOf(draft: Draft, name: Cursor<Ident>): Site {
  const { parent, node } = name
  const operand = parent?.node.kind === 'SelectorExpr' && parent.node.sel === node ? parent.node.x : undefined
  const scope = draft.info.scopeAt(draft.file, node.pos) ?? draft.package.scope
  return { ...draft, name, whole: operand && parent ? parent : name, operand, scope }
}

/** What a name or a selector denotes. The checker does not enter every broken statement, but a name can be looked up. */
export function objectOf({ info, scope }: Site, expression: Expr): GoObject | undefined {
  const inner = unparen(expression)
  return info.objectOf(inner) ?? (inner.kind === 'Ident' ? scope.resolve(inner.name, inner.pos) : undefined)
}

export function typeOf(site: Site, expression: Expr): Type | undefined {
  const type = site.info.types.get(expression)?.type ?? objectOf(site, expression)?.type
  return type && isValid(type) ? type : undefined
}
