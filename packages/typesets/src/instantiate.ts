import { Context, type GenericType, instanceOf, Substitution, type Type } from '@gotc/types'
import { because, type Reason } from './reason'
import { whyNotSatisfied } from './relations/implements'
import type { LanguageRules } from './relations/rules'

/** Choices for {@link instantiate}. */
export interface InstantiateOptions {
  /** Shares instances between calls, and with a check that is given the same context. */
  readonly context?: Context
  /** The language version by which constraints are satisfied. The default is the latest. */
  readonly rules?: LanguageRules
}

/** A type argument that is missing, surplus, or does not satisfy its constraint. */
export class TypeArgumentError extends Error {
  /** The name of the class. */
  override readonly name = 'TypeArgumentError'

  /**
   * @param index The place of the argument in its list, from 0.
   * @param reason The message, to be worded with a qualifier of the caller's choice.
   */
  constructor(
    readonly index: number,
    readonly reason: Reason,
  ) {
    super(reason())
  }
}

/**
 * The instance of a generic type, alias or function, after checking `typeArguments` against its type parameters.
 * `instanceOf` of `@gotc/types` makes one without checking.
 *
 * @throws {TypeArgumentError} For the first argument that is missing, surplus or outside its constraint.
 * @throws {TypeError} If `origin` has no type parameters, or is an instance already.
 */
export function instantiate<T extends GenericType>(
  origin: T,
  typeArguments: readonly Type[],
  options?: InstantiateOptions,
): T
export function instantiate(origin: Type, typeArguments: readonly Type[], options?: InstantiateOptions): GenericType
export function instantiate(
  origin: Type,
  typeArguments: readonly Type[],
  { context = new Context(), rules }: InstantiateOptions = {},
): GenericType {
  if (!awaitsTypeArguments(origin)) throw new TypeError(`cannot instantiate ${origin}: it is not generic`)
  const { typeParams } = origin
  if (typeArguments.length !== typeParams.length) {
    const counts = `got ${typeArguments.length} type arguments but have ${typeParams.length} type parameters`
    const index = Math.min(typeArguments.length, typeParams.length)
    throw new TypeArgumentError(index, because`cannot instantiate ${origin}: ${counts}`)
  }
  const substitution = new Substitution(typeParams, typeArguments, context)
  typeParams.forEach(({ constraint }, index) => {
    const reason = whyNotSatisfied(typeArguments[index], substitution.apply(constraint), rules)
    if (reason !== null) throw new TypeArgumentError(index, reason)
  })
  // The instance keeps the list, which the caller may go on to change.
  return instanceOf(origin, [...typeArguments], context)
}

function awaitsTypeArguments(type: Type): type is GenericType {
  if (type.kind === 'Signature') return type.typeParams.length > 0
  return (type.kind === 'Named' || type.kind === 'Alias') && type.origin === type && type.typeParams.length > 0
}
