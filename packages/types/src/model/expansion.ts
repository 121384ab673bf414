/** The parts of an instance, made from those of its origin when they are first needed. */

import { basicTypes } from './basic'
import { Pointer } from './composite'
import type { Context } from './context'
import type { Named } from './named'
import type { Func } from './objects'
import type { Signature } from './signature'
import { copyMethod, Substitution } from './substitution'
import type { Type } from './type'

/** `null` while the origin's own right-hand side is not known. */
export function expandRightHandSide(instance: Named, context: Context): Type | null {
  const { rhs, typeParams } = instance.origin
  if (rhs === null) return null
  if (typeParams.length !== instance.typeArguments.length) return basicTypes.invalid
  const substitution = new Substitution(typeParams, instance.typeArguments, context)
  return rhs.kind === 'Interface' ? substitution.applyToInterface(rhs, instance) : substitution.apply(rhs)
}

export function expandMethod(instance: Named, method: Func, context: Context): Func {
  const expanded = copyMethod(method, null)
  expanded.resolver = () => {
    expanded.type = expandSignature(instance, method, context)
    expanded.resolver = null
  }
  return expanded
}

function expandSignature(instance: Named, method: Func, context: Context): Signature {
  let { signature } = method
  const { receiver, receiverTypeParams } = signature
  // A receiver with the wrong number of type parameters has been reported, and there is nothing to pair up.
  if (receiverTypeParams.length === instance.typeArguments.length) {
    signature = new Substitution(receiverTypeParams, instance.typeArguments, context).applyToSignature(signature)
  }
  const receiverType = method.hasPointerReceiver ? new Pointer(instance) : instance
  return signature.withReceiver(receiver?.withType(receiverType) ?? null)
}
