import {
  BasicInfo,
  BasicKind,
  isBasic,
  isBasicKind,
  isInterface,
  isTypeParam,
  isUnknown,
  type Type,
  type UnderlyingType,
  unalias,
} from '@gotc/types'
import { asTypeParam } from '@gotc/types/internal'
import { andBecause, because, NO_REASON, type Reason } from '../reason'
import { type IdentityOptions, identical, mayBeIdentical } from '../sets/identical'
import { specificTerms } from '../sets/specific-types'
import { whyNotAssignable } from './assignable'
import { LATEST, type LanguageRules } from './rules'

const IGNORING_TAGS: IdentityOptions = { ignoreTags: true, ignoreUnknown: true }

/** Whether a non-constant value of type `source` can be converted to `target`. */
export function convertible(source: Type, target: Type, rules: LanguageRules = LATEST): boolean {
  return whyNotConvertible(source, target, rules) === null
}

/** `null` if `source` is convertible to `target`. */
export function whyNotConvertible(sourceType: Type, targetType: Type, rules: LanguageRules = LATEST): Reason | null {
  const from = sourceType.underlying
  const to = targetType.underlying
  if (from.kind === 'Basic' && to.kind === 'Basic' && convertsByRepresentation(from, to)) return null
  const notAssignable = whyNotAssignable(sourceType, targetType)
  if (notAssignable === null) return null
  const source = unalias(sourceType)
  const target = unalias(targetType)
  if (isUnknown(from) && isInterface(target)) return notAssignable.reason
  if (isTypeParam(source) || isTypeParam(target)) {
    return whyNotEachConvertible(sourceType, targetType, rules, notAssignable.reason)
  }
  if (
    identical(from, to, IGNORING_TAGS) ||
    isAnonymousPointerPair(source, target) ||
    convertsByRepresentation(from, to)
  )
    return null

  if (from.kind === 'Slice') {
    const array = to.kind === 'Pointer' ? to.element.underlying : to
    if (isUnknown(array)) return null
    if (array.kind === 'Array' && mayBeIdentical(from.element, array.element)) {
      if (to.kind === 'Pointer')
        return rules.minorVersion >= 17 ? null : because`conversion of slice to array pointer requires go1.17 or later`
      return rules.minorVersion >= 20 ? null : because`conversion of slice to array requires go1.20 or later`
    }
  }
  return notAssignable.reason
}

function isAnonymousPointerPair(source: Type, target: Type): boolean {
  if (source.kind !== 'Pointer' || target.kind !== 'Pointer') return false
  if (isTypeParam(source.element) || isTypeParam(target.element)) return false
  return identical(source.element.underlying, target.element.underlying, IGNORING_TAGS)
}

/** The conversions among numbers, among strings and their elements, and to and from `unsafe.Pointer`. */
function convertsByRepresentation(from: UnderlyingType, to: UnderlyingType): boolean {
  const real = BasicInfo.Integer | BasicInfo.Float
  if (isBasic(from, real) && isBasic(to, real)) return true
  if (isBasic(from, BasicInfo.Complex) && isBasic(to, BasicInfo.Complex)) return true
  if (isBasic(to, BasicInfo.String)) return isBasic(from, BasicInfo.Integer) || isBytesOrRunes(from)
  if (isBasic(from, BasicInfo.String)) return isBytesOrRunes(to)
  if (isBasicKind(to, BasicKind.UnsafePointer)) return isAddress(from)
  return isBasicKind(from, BasicKind.UnsafePointer) && isAddress(to)
}

function isBytesOrRunes(type: UnderlyingType): boolean {
  if (type.kind !== 'Slice') return false
  const { element } = type
  return isBasicKind(element, BasicKind.Uint8) || isBasicKind(element, BasicKind.Int32) || isUnknown(element)
}

function isAddress(type: UnderlyingType): boolean {
  return type.kind === 'Pointer' || isBasicKind(type, BasicKind.Uintptr)
}

/** Each specific type of a type parameter must convert, to each specific type if both sides are type parameters. */
function whyNotEachConvertible(source: Type, target: Type, rules: LanguageRules, otherwise: Reason): Reason | null {
  const [sources, targets] = [alternatives(source), alternatives(target)]
  for (const from of sources) {
    for (const to of targets) {
      const reason = whyNotConvertible(from.type, to.type, rules)
      if (reason === null) continue
      const detail: Reason = (qualifier) => reason(qualifier) || otherwise(qualifier)
      return andBecause(because`cannot convert ${from.type}${from.place} to type ${to.type}${to.place}`, detail)
    }
  }
  return sources.length > 0 && targets.length > 0 ? null : otherwise
}

function alternatives(type: Type): { type: Type; place: Reason }[] {
  const actual = asTypeParam(type)
  if (actual === undefined) return [{ type, place: NO_REASON }]
  return specificTerms(actual).map((term) => ({ type: term.type, place: because` (in ${actual})` }))
}
