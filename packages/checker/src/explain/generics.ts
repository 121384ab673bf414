/** Finds the generic functions and types that an expression uses. */
import type { Expr, Ident } from '@gotc/syntax'
import type { GoObject, TypeParam } from '@gotc/types'
import type { Info, Instance } from '../facts/info'
import { isIndexed, unindexed } from '../syntax-helpers'

/** One mention of a generic function or type. */
export interface Generic {
  /** Its name, with the package or receiver if that is written. */
  readonly name: Expr
  readonly object: GoObject
  readonly typeParams: readonly TypeParam[]
  /** `undefined` if inference failed. */
  readonly instance: Instance | undefined
}

/** The generic that `expression` names, with or without type arguments. */
export function genericIn(info: Info, expression: Expr): Generic | undefined {
  const name = unindexed(expression)
  const identifier: Ident | Expr = name.kind === 'SelectorExpr' ? name.sel : name
  const object = identifier.kind === 'Ident' ? info.uses.get(identifier) : undefined
  if (identifier.kind !== 'Ident' || (object?.kind !== 'Func' && object?.kind !== 'TypeName')) return undefined
  const { type } = object
  const isGeneric = 'typeParams' in type && type.typeParams.length > 0
  return isGeneric ? { name, object, typeParams: type.typeParams, instance: info.instances.get(identifier) } : undefined
}

/** The generic that is called or instantiated at `site`. */
export function calleeOf(info: Info, site: Expr): Generic | undefined {
  return genericIn(info, site.kind === 'CallExpr' ? site.fun : site)
}

/** Whether type arguments are inferred for `expression`, or are written out in it. */
export function isGenericSite(info: Info, expression: Expr): boolean {
  return (
    info.evidence.problems.has(expression) ||
    (isIndexed(expression) && genericIn(info, expression)?.instance !== undefined)
  )
}
