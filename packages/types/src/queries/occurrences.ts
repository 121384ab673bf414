import type { Type } from '../model/type'
import type { TypeParam } from '../model/type-param'
import { partsOf } from './components'

/** Those of `typeParams` that occur in `root`. Defined types are not looked into, only at their type arguments. */
export function occurringIn(root: Type, typeParams: readonly TypeParam[]): TypeParam[] {
  if (root.kind === 'Basic' || (root.kind === 'Named' && root.origin === root)) return []
  if (root.kind === 'TypeParam') return typeParams.includes(root) ? [root] : []
  const parts = partsOf(root)
  return typeParams.filter((typeParam) => parts.includes(typeParam))
}

/** Whether one of `typeParams` occurs in `type`. */
export function mentionsAny(type: Type, typeParams: readonly TypeParam[]): boolean {
  return occurringIn(type, typeParams).length > 0
}
