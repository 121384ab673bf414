import { partsOf } from '../types/components'
import type { Type } from '../types/type'
import type { TypeParam } from '../types/type-param'

/** Those of `typeParams` that occur in `root`. Defined types are not looked into, only at their type arguments. */
export function occurringIn(root: Type, typeParams: readonly TypeParam[]): TypeParam[] {
  if (root.kind === 'Basic' || (root.kind === 'Named' && root.origin === root)) return []
  if (root.kind === 'TypeParam') return typeParams.includes(root) ? [root] : []
  const parts = partsOf(root)
  return typeParams.filter((typeParam) => parts.has(typeParam))
}

/** Whether one of `typeParams` occurs in `type`. */
export function mentionsAny(type: Type, typeParams: readonly TypeParam[]): boolean {
  return occurringIn(type, typeParams).length > 0
}
