import { BasicKind, type Func, type Type, unalias } from '@gotc/types'
import { lookupFieldOrMethod, specificTerms } from '@gotc/typesets'

/** Whether `type` is a predeclared type itself, and not one defined from it. */
export function isPredeclared(type: Type, kind: BasicKind): boolean {
  const actual = unalias(type)
  return actual.kind === 'Basic' && actual.basicKind === kind
}

/** The exported method that a value of the type has, even if it is not addressable. */
export function methodOf(type: Type, name: string): Func | undefined {
  const { object } = lookupFieldOrMethod(type, false, null, name)
  return object?.kind === 'Func' ? object : undefined
}

/** Whether a method has the shape of `String` and `Error`. */
export function takesNothingGivesString({ signature: { params, results } }: Func): boolean {
  return params.length === 0 && results.length === 1 && isPredeclared(results[0].type, BasicKind.String)
}

/** The types that a value may have: the terms of a type parameter, or else the type itself. */
export function typesIn(type: Type): Type[] {
  const actual = unalias(type)
  return actual.kind === 'TypeParam' ? specificTerms(actual).map((term) => term.type) : [type]
}
