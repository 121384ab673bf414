/** An operation on a value of type parameter type must be valid for each type in its type set. These ask them all. */
import {
  type BasicInfo,
  BasicKind,
  basicTypes,
  type Derived,
  isBasic,
  isTypeParam,
  Term,
  type Type,
  type TypeParam,
  type UnderlyingType,
} from '@gotc/types'
import { asTypeParam, isUnknownBasic } from '@gotc/types/internal'
import { because, type Reason } from '../reason'
import { mayBeIdentical } from './identical'
import { typeSetOf } from './type-set'

const UNKNOWN_TERMS = [new Term(false, basicTypes.unknown)]

/**
 * The terms of a type parameter's constraint. There are none if it admits every type, or no type. If it has an element
 * of unknown type, the one term is that type.
 */
export function specificTerms(typeParam: TypeParam | Derived): readonly Term[] {
  const { isPartial, terms } = typeSetOf(typeParam.underlying)
  return isPartial ? UNKNOWN_TERMS : terms.terms
}

/** Whether it is not known what can be done with a value of the type: it is unknown, or constrained by what is. */
export function isOpaque(type: Type): boolean {
  const { underlying } = type
  if (underlying.kind === 'Basic') return underlying.basicKind >= BasicKind.Unknown
  return underlying.kind === 'Interface' && isTypeParam(type) && typeSetOf(underlying).isPartial
}

/** The type of each term of a type parameter, or else the type itself. */
export function specificTypes(type: Type): readonly Type[] {
  const typeParam = asTypeParam(type)
  return typeParam === undefined ? [type] : specificTerms(typeParam).map((term) => term.type)
}

/** Whether `test` holds for the underlying type or, for a type parameter, for that of each term, and there are some. */
export function everyUnderlying(type: Type, test: (underlying: UnderlyingType) => boolean): boolean {
  const typeParam = asTypeParam(type)
  if (typeParam === undefined) return test(type.underlying)
  const terms = specificTerms(typeParam)
  return terms.length > 0 && terms.every((term) => test(term.type.underlying))
}

/** Like `isBasic`, but a type parameter qualifies if all its terms do, and so does a type that is unknown. */
export function allBasic(type: Type, info: BasicInfo): boolean {
  const { underlying } = type
  if (underlying.kind === 'Basic') return (underlying.info & info) !== 0 || isUnknownBasic(underlying)
  return underlying.kind === 'Interface' && allTermsBasic(type, info)
}

function allTermsBasic(type: Type, info: BasicInfo): boolean {
  return everyUnderlying(type, (underlying) => isBasic(underlying, info) || isUnknownBasic(underlying))
}

/** Whether `nil` is a value of the type. */
export function hasNil(type: Type): boolean {
  const { underlying } = type
  switch (underlying.kind) {
    case 'Basic':
      return underlying.basicKind === BasicKind.UnsafePointer || isUnknownBasic(underlying)
    case 'Pointer':
    case 'Slice':
    case 'Map':
    case 'Chan':
    case 'Signature':
      return true
    case 'Interface':
      return !isTypeParam(type) || everyUnderlying(type, hasNil)
    default:
      return false
  }
}

/**
 * The one underlying type that all the specific types of `type` share, or the reason why there is none.
 * Channels that differ in direction alone share the most restrictive one.
 *
 * @param veto Sees each specific type first, or `null` if there are none, and may object to it.
 */
export function commonUnderlying(type: Type, veto?: (specific: Type | null) => Reason | null): UnderlyingType | Reason {
  const types = specificTypes(type)
  if (types.length === 0) return veto?.(null) ?? because`no specific type`
  let representative = types[0]
  for (const next of types) {
    const objection = veto?.(next)
    if (objection) return objection
    const [common, underlying] = [representative.underlying, next.underlying]
    if (common.kind === 'Chan' && underlying.kind === 'Chan') {
      if (!mayBeIdentical(common.element, underlying.element))
        return because`channels ${representative} and ${next} have different element types`
      if (common.direction === underlying.direction || underlying.direction === 'both') continue
      if (common.direction !== 'both')
        return because`channels ${representative} and ${next} have conflicting directions`
      representative = next
    } else if (!mayBeIdentical(common, underlying))
      return because`${representative} and ${next} have different underlying types`
  }
  return representative.underlying
}

/** The underlying type or, for a type parameter, the one that all types in its type set share, if there is one. */
export function coreType(type: Type): UnderlyingType | undefined {
  const { underlying } = type
  if (underlying.kind !== 'Interface') return underlying
  const common = commonUnderlying(type)
  return typeof common === 'function' ? undefined : common
}
