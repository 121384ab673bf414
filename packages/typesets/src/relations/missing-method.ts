import {
  basicTypes,
  type Func,
  isTypeParam,
  isValid,
  type Qualifier,
  signatureString,
  type Type,
  type UnderlyingType,
  unalias,
} from '@gotc/types'
import { denotes } from '@gotc/types/internal'
import { lookupIgnoringCase, lookupThroughEmbedding } from '../lookup/lookup'
import { unknownOwner } from '../lookup/unknown-members'
import { because, type Reason } from '../reason'
import { mayBeIdentical } from '../sets/identical'
import { typeSetOf } from '../sets/type-set'

/** How a type falls short of one method of an interface. */
export interface MethodMismatch {
  /** The method that the interface asks for. */
  readonly method: Func
  /** In what way the type falls short. */
  readonly problem: 'missing' | 'wrongCase' | 'unexported' | 'wrongType' | 'ambiguous' | 'pointerReceiver' | 'field'
  /** The method that the type has instead, for `wrongCase`, `unexported` and `wrongType`. */
  readonly found?: Func
}

/** Choices for {@link missingMethod}. */
export interface MissingMethodOptions {
  /** Decides whether the signature found matches the one wanted. The default is `identical` with `ignoreUnknown`. */
  readonly matches?: (found: Type, wanted: Type) => boolean
}

/** The first method of the interface `target` that `type` lacks or has in another form. */
export function missingMethod(type: Type, target: Type, options?: MissingMethodOptions): MethodMismatch | undefined {
  const { underlying } = target
  if (underlying.kind !== 'Interface') return undefined
  for (const method of typeSetOf(underlying).methods) {
    const mismatch = mismatchOf(type, method, options?.matches ?? mayBeIdentical)
    if (mismatch !== undefined) return mismatch
  }
  return undefined
}

export function mismatchOf(
  type: Type,
  method: Func,
  matches: (found: Type, wanted: Type) => boolean,
): MethodMismatch | undefined {
  // Methods that are declared on an interface type are errors, and are not among its own.
  const owner = type.underlying.kind === 'Interface' ? type.underlying : type
  const result = lookupThroughEmbedding(owner, false, method.package, method.name)
  if (unknownOwner(owner, result) === basicTypes.unknown) return undefined
  const { object } = result
  if (object?.kind === 'Func') {
    return matches(object.type, method.type) ? undefined : { method, problem: 'wrongType', found: object }
  }
  if (object !== undefined) return { method, problem: 'field' }
  if (result.failure !== 'missing' || type.underlying.kind === 'Interface') return { method, problem: result.failure }
  const similar = lookupIgnoringCase(type, false, method.name).object
  if (similar?.kind !== 'Func') return { method, problem: 'missing' }
  const isForeign = similar.name === method.name && !denotes(method.name, method.package, similar)
  return { method, problem: isForeign ? 'unexported' : 'wrongCase', found: similar }
}

/**
 * Why `type` does not have the methods of `target`, in Go's parenthesised form, or `null` if it has them.
 * A type that is invalid, or embeds an invalid one, is given the benefit of the doubt.
 */
export function whyMethodsMissing(type: Type, target: Type, options?: MissingMethodOptions): Reason | null {
  if (!isValid(type)) return null
  const mismatch = missingMethod(type, target, options)
  return mismatch === undefined || embedsInvalidType(type) ? null : describe(type, mismatch)
}

function describe(type: Type, { method, problem, found = method }: MethodMismatch): Reason {
  switch (problem) {
    case 'missing':
      return isPointerToInterface(type)
        ? because`(${pointerToInterfaceReason(type)})`
        : because`(missing method ${method.name})`
    case 'wrongCase':
      return (qualifier) => `(missing method ${method.name})${haveAndWant(found, method, qualifier)}`
    case 'unexported':
      return because`(unexported method ${method.name})`
    case 'wrongType':
      return (qualifier) => `(wrong type for method ${method.name})${haveAndWant(found, method, qualifier)}`
    case 'ambiguous':
      return because`(ambiguous selector ${type}.${method.name})`
    case 'pointerReceiver':
      return because`(method ${method.name} has pointer receiver)`
    case 'field':
      return because`(${type}.${method.name} is a field, not a method)`
  }
}

/** Two signatures that read alike are spelled out with package paths, and left out if even that does not help. */
function haveAndWant(found: Func, wanted: Func, qualifier: Qualifier | undefined): string {
  for (const fieldPackages of [false, true]) {
    const [have, want] = [found, wanted].map(
      ({ name, signature }) =>
        name +
        signatureString(signature, fieldPackages ? undefined : qualifier, { parameterNames: false, fieldPackages }),
    )
    if (have !== want) return `\n\t\thave ${have}\n\t\twant ${want}`
  }
  return ''
}

/** Whether the type is a pointer to an interface or to a type parameter, which has no methods. */
export function isPointerToInterface(type: Type): boolean {
  const { underlying } = type
  return underlying.kind === 'Pointer' && underlying.element.underlying.kind === 'Interface'
}

/** Go's remark on a type for which {@link isPointerToInterface} holds. */
export function pointerToInterfaceReason(type: Type): Reason {
  const { underlying } = type
  const what = underlying.kind === 'Pointer' && isTypeParam(underlying.element) ? 'type parameter' : 'interface'
  return because`type ${type} is pointer to ${what}, not ${what}`
}

/** Whether a struct, or the one pointed to, has an embedded field of invalid type at any depth. Its members are then unknown. */
function embedsInvalidType(root: Type): boolean {
  const seen = new Set<Type>()
  const pending = [root]
  for (let type = pending.pop(); type !== undefined; type = pending.pop()) {
    const outer: UnderlyingType = type.underlying
    const base = unalias(outer.kind === 'Pointer' ? outer.element : type)
    const key = base.kind === 'Named' ? base.origin : base
    if (base.underlying.kind !== 'Struct' || seen.has(key)) continue
    seen.add(key)
    for (const field of base.underlying.fields) {
      if (!field.embedded) continue
      if (!isValid(field.type)) return true
      pending.push(field.type)
    }
  }
  return false
}
