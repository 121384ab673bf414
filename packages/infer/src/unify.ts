import { Context, type Type, type TypeParam } from '@gotc/types'
import { Bindings } from './bindings'
import { simplify } from './simplify'
import { type MatchingMode, matchesThroughInterfaces, Unifier } from './unifier'

/** Choices for {@link unify}. */
export interface UnifyOptions {
  /** The default is `exact`. */
  readonly mode?: MatchingMode
  /** Where instances are made. The default is a new context. */
  readonly context?: Context
  /** The N of go1.N. The default is the latest. */
  readonly minorVersion?: number
}

/**
 * Finds types for `typeParams`, which may occur on both sides, that make `x` and `y` match. Their constraints play no part.
 *
 * A parameter that can be anything is not in the result. Of several that only have to be equal, the later ones map to
 * the first. The result is `undefined` if the types cannot match, or only with a type that contains itself.
 */
export function unify(
  x: Type,
  y: Type,
  typeParams: readonly TypeParam[],
  options: UnifyOptions = {},
): Map<TypeParam, Type> | undefined {
  const bindings = new Bindings(typeParams, [])
  const unifier = new Unifier(bindings, matchesThroughInterfaces(options.minorVersion))
  if (!unifier.unify(x, y, options.mode ?? 'exact')) return undefined

  const found = typeParams.map((_, index) => bindings.at(index) ?? typeParams[bindings.firstJoinedWith(index)])
  const isBound = (_: Type, index: number): boolean => found[index] !== typeParams[index]
  const bound = typeParams.filter(isBound)
  const result = new Map<TypeParam, Type>()
  for (const [index, type] of simplify(bound, found.filter(isBound), options.context ?? new Context()).entries()) {
    if (type === null) return undefined
    result.set(bound[index], type)
  }
  return result
}
