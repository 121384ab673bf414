import { type Type, unalias } from '@gotc/types'

/** Whether `type` is the defined type `name` of the package at `path`, an instance of it, or an alias of either. */
export function isNamed(type: Type | undefined, path: string, name: string): boolean {
  const actual = type && unalias(type)
  return actual?.kind === 'Named' && actual.object.name === name && actual.object.package?.path === path
}

/** Whether `type` is a pointer to what {@link isNamed} accepts, as `*testing.T` is. */
export function isPointerToNamed(type: Type | undefined, path: string, name: string): boolean {
  const actual = type && unalias(type)
  return actual?.kind === 'Pointer' && isNamed(actual.element, path, name)
}
