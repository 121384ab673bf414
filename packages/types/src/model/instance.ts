import { Alias, unalias } from './alias'
import { basicTypes } from './basic'
import type { Context } from './context'
import { Named } from './named'
import { Signature } from './signature'
import { Substitution } from './substitution'
import type { Type } from './type'

/** What can have type parameters. */
export type GenericType = Named | Alias | Signature

/**
 * The instance of a generic type, alias or function for `typeArguments`, one for each type parameter.
 * The constraints are not checked; `instantiate` of `@gotc/typesets` does that.
 */
export function instanceOf<T extends GenericType>(origin: T, typeArguments: readonly Type[], context: Context): T
export function instanceOf(origin: GenericType, typeArguments: readonly Type[], context: Context): GenericType {
  return context.instance(origin, typeArguments, () => {
    switch (origin.kind) {
      case 'Named':
        return namedInstance(origin, typeArguments, context)
      case 'Alias':
        return aliasInstance(origin, typeArguments, context)
      case 'Signature':
        return signatureInstance(origin, typeArguments, context)
    }
  })
}

function namedInstance(origin: Named, typeArguments: readonly Type[], context: Context): Named {
  const instance = new Named(origin.object)
  instance.origin = origin
  instance.typeArguments = typeArguments
  instance.context = context
  return instance
}

function aliasInstance(origin: Alias, typeArguments: readonly Type[], context: Context): Alias {
  const substitution = new Substitution(origin.typeParams, typeArguments, context)
  const rhs = origin.rhs ?? basicTypes.invalid
  const instance = new Alias(origin.object, null, origin.typeParams)
  if (!startsLongChain(origin)) instance.rhs = substitution.apply(rhs)
  else instance.deferRightHandSide(unalias(substitution.apply(origin.actual)), () => substitution.apply(rhs))
  instance.origin = origin
  instance.typeArguments = typeArguments
  return instance
}

/** An instance of an alias needs one of the alias that it names, and so on. Past this many links, they are made on demand. */
const MAX_EAGER_LINKS = 8

function startsLongChain(origin: Alias): boolean {
  let link: Type | null = origin
  for (let count = 0; count < MAX_EAGER_LINKS; count++) {
    link = link.origin.rhs
    if (link?.kind !== 'Alias' || link.origin === link) return false
  }
  return origin.isComplete
}

/** @internal Makes the instance anew, where `instanceOf` would remember it. */
export function signatureInstance(origin: Signature, typeArguments: readonly Type[], context: Context): Signature {
  const substitution = new Substitution(origin.typeParams, typeArguments, context)
  const params = substitution.applyToParameters(origin.params)
  const instance = new Signature(params, substitution.applyToParameters(origin.results), origin.variadic)
  instance.receiver = origin.receiver
  return instance
}
