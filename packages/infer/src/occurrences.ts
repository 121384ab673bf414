import type { Type, TypeParam } from '@gotc/types'
import { componentTypes } from '@gotc/types/internal'

/** Those of `typeParams` that occur in `root`. Defined types are not looked into, only at their type arguments. */
export function occurringIn(root: Type, typeParams: readonly TypeParam[]): TypeParam[] {
  if (root.kind === 'Basic' || (root.kind === 'Named' && root.origin === root)) return []
  if (root.kind === 'TypeParam') return typeParams.includes(root) ? [root] : []
  const parts = new Set<Type>([root])
  for (const part of parts) for (const component of componentTypes(part)) parts.add(component)
  return typeParams.filter((typeParam) => parts.has(typeParam))
}

export function mentionsAny(type: Type, typeParams: readonly TypeParam[]): boolean {
  return occurringIn(type, typeParams).length > 0
}
