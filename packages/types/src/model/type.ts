import type { Alias } from './alias'
import type { Basic } from './basic'
import type { ArrayType, Chan, MapType, Pointer, Slice, Struct } from './composite'
import type { Derived } from './derived'
import type { Interface, Union } from './interface'
import type { Named } from './named'
import type { Signature, Tuple } from './signature'
import type { TupleConstraint, TupleType } from './tuples'
import type { TypeParam } from './type-param'

/** A type that is its own underlying type. */
export type UnderlyingType =
  Basic | ArrayType | Slice | Struct | Pointer | MapType | Chan | Tuple | Signature | Interface | Union | TupleType

/** A type with its aliases resolved. */
export type ActualType = UnderlyingType | Named | TypeParam | Derived | TupleConstraint

/**
 * Any Go type. `kind` is the name of the go/types type, and tells the members apart.
 * `TupleType`, `TupleConstraint` and `Derived` occur only under language experiments.
 */
export type Type = ActualType | Alias

/** The one empty list that all types share. */
export const NONE: readonly never[] = []

/** The length of an array that depends on C or on an absent package. */
export const UNKNOWN_LENGTH = -2
