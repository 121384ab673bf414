import { Alias } from '../types/alias'
import { basicTypes } from '../types/basic'
import { Named } from '../types/named'
import { Signature } from '../types/signature'
import type { Type } from '../types/type'
import type { Context } from './context'
import { Substitution } from './substitution'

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
  const rhs = new Substitution(origin.typeParams, typeArguments, context).apply(origin.rhs ?? basicTypes.invalid)
  const instance = new Alias(origin.object, rhs, origin.typeParams)
  instance.origin = origin
  instance.typeArguments = typeArguments
  return instance
}

function signatureInstance(origin: Signature, typeArguments: readonly Type[], context: Context): Signature {
  const substitution = new Substitution(origin.typeParams, typeArguments, context)
  const params = substitution.applyToParameters(origin.params)
  const instance = new Signature(params, substitution.applyToParameters(origin.results), origin.variadic)
  instance.receiver = origin.receiver
  return instance
}
