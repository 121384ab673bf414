/** Questions that one look at a type answers. Those that need a type parameter's type set are in `@gotc/typesets`. */

import { unalias } from '../model/alias'
import { BasicInfo, BasicKind, basicTypes } from '../model/basic'
import type { Derived } from '../model/derived'
import type { Type } from '../model/type'
import type { TypeParam } from '../model/type-param'

/** Whether `type` is anything but the invalid type, which stands in for a type that had an error. */
export function isValid(type: Type): boolean {
  return type.kind === 'Alias' ? type.actual !== basicTypes.invalid || !type.isComplete : type !== basicTypes.invalid
}

/** Whether the underlying type is not known, because it comes from C or from an absent package. Such a type is valid. */
export function isUnknown({ underlying }: Type): boolean {
  return isUnknownBasic(underlying)
}

/** Whether it is one of the unknown types itself. Reading no field, it is the quicker test for an underlying type. */
export function isUnknownBasic(type: Type): boolean {
  return type === basicTypes.unknown || type === basicTypes.unknownC
}

/** Whether `type` is that of an untyped constant, an untyped boolean or `nil`. */
export function isUntyped(type: Type): boolean {
  return type.kind === 'Basic' && (type.info & BasicInfo.Untyped) !== 0
}

/** Whether the underlying type is basic and has any of the properties in `info`. False for a type parameter. */
export function isBasic(type: Type, info: BasicInfo): boolean {
  const { underlying } = type
  return underlying.kind === 'Basic' && (underlying.info & info) !== 0
}

/** Whether the underlying type is the basic type of the given kind. False for a type parameter. */
export function isBasicKind(type: Type, kind: BasicKind): boolean {
  const { underlying } = type
  return underlying.kind === 'Basic' && underlying.basicKind === kind
}

/** Whether `type` is a type parameter, an alias of one, or a derived type, which acts as one. */
export function isTypeParam(type: Type): boolean {
  return asTypeParam(type) !== undefined
}

/** The type parameter or derived type that `type` is, if any. */
export function asTypeParam(type: Type): TypeParam | Derived | undefined {
  const actual = unalias(type)
  return actual.kind === 'TypeParam' || actual.kind === 'Derived' ? actual : undefined
}

/** Whether `type` is an interface. A type parameter is not, although its underlying type is. */
export function isInterface(type: Type): boolean {
  return type.underlying.kind === 'Interface' && !isTypeParam(type)
}

/** Whether `type` is what the spec calls a named type: predeclared, defined, or a type parameter. */
export function isNamedType(type: Type): boolean {
  const { kind } = unalias(type)
  return kind === 'Basic' || kind === 'Named' || kind === 'TypeParam' || kind === 'Derived'
}

/** Whether `type` is a generic type or alias that has not been instantiated. */
export function isGeneric(type: Type): boolean {
  if (type.kind === 'Alias' && type.typeParams.length > 0 && type.typeArguments.length === 0) return true
  const actual = unalias(type)
  return actual.kind === 'Named' && actual.typeArguments.length === 0 && actual.typeParams.length > 0
}

/** The type that an untyped constant takes where nothing else decides. Any other type is its own default. */
export function defaultType(type: Type): Type {
  if (type.kind !== 'Basic') return type
  switch (type.basicKind) {
    case BasicKind.UntypedBool:
      return basicTypes.bool
    case BasicKind.UntypedInt:
      return basicTypes.int
    case BasicKind.UntypedRune:
      return basicTypes.rune
    case BasicKind.UntypedFloat:
      return basicTypes.float64
    case BasicKind.UntypedComplex:
      return basicTypes.complex128
    case BasicKind.UntypedString:
      return basicTypes.string
    default:
      return type
  }
}

/** The kind of `x + y` for untyped `x` and `y`, or `null` if they do not mix. */
export function widerUntyped(x: Type, y: Type): Type | null {
  if (x === y) return x
  if (x.kind !== 'Basic' || y.kind !== 'Basic') return null
  if ((x.info & BasicInfo.Numeric) === 0 || (y.info & BasicInfo.Numeric) === 0) return null
  return x.basicKind > y.basicKind ? x : y
}
