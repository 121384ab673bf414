import type { Type } from '@gotc/types'
import { identical } from '../sets/identical'
import { typeSetOf } from '../sets/type-set'
import { type MethodMismatch, type MissingMethodOptions, mismatchOf } from './missing-method'

/** Every method of the interface `target` that `type` lacks or has in another form, in the order of its type set. */
export function missingMethods(type: Type, target: Type, options?: MissingMethodOptions): MethodMismatch[] {
  const { underlying } = target
  if (underlying.kind !== 'Interface') return []
  return typeSetOf(underlying).methods.flatMap(
    (method) => mismatchOf(type, method, options?.matches ?? identical) ?? [],
  )
}
