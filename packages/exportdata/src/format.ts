/** The numbers that the encoder and decoder agree on. docs/export-format.md gives the layout; none may change. */
import {
  anyType,
  basicTypes as basic,
  type ChanDirection,
  comparableType,
  type Derivation,
  errorType,
  type Package,
  type Type,
} from '@gotc/types'

/** The version of the format that this release writes. */
export const FORMAT_VERSION = 1

/** What a record describes. New kinds take the next free number of their group. */
export enum Tag {
  Const = 1,
  Var = 2,
  Func = 3,
  /** A type name that declares no type of its own, as in a broken package. */
  TypeName = 4,

  /** The parts of a Named or TypeParam record that may lead back to it. */
  Completion = 8,
  Bytes = 9,
  Concatenation = 10,

  Named = 16,
  Alias = 17,
  TypeParam = 18,
  Imported = 19,
  Instance = 20,
  Pointer = 21,
  Slice = 22,
  Array = 23,
  Map = 24,
  Chan = 25,
  Struct = 26,
  Signature = 27,
  Interface = 28,
  Union = 29,
  Tuple = 30,

  /** Only language experiments make these. */
  TupleType = 31,
  TupleConstraint = 32,
  Derived = 33,
}

export enum ValueTag {
  Unknown = 0,
  False = 1,
  True = 2,
  String = 3,
  Int = 4,
  Fraction = 5,
  BigFloat = 6,
  Complex = 7,
}

export enum Receiver {
  None = 0,
  /** Its type is among the operands. */
  Operand = 1,
  /** Its type is the interface literal that lists the method. */
  Interface = 2,
}

/** The low bits of the number that starts a name. The rest is the name's length. */
export const NAME_IS_FOREIGN = 1
export const NAME_HAS_POSITION = 2
export const NAME_LENGTH_UNIT = 4

export const FIELD_IS_EMBEDDED = 1
export const FIELD_HAS_TAG = 2

export const CHAN_DIRECTIONS: readonly ChanDirection[] = ['both', 'send', 'receive']
export const DERIVATIONS: readonly Derivation[] = ['FloatOf', 'ComplexOf']

// biome-ignore format: one row for each family
export const PREDECLARED: readonly Type[] = [
  basic.invalid, basic.bool, basic.string, basic.unsafePointer, basic.byte, basic.rune,
  basic.int, basic.int8, basic.int16, basic.int32, basic.int64,
  basic.uint, basic.uint8, basic.uint16, basic.uint32, basic.uint64, basic.uintptr,
  basic.float32, basic.float64, basic.complex64, basic.complex128,
  basic.untypedBool, basic.untypedInt, basic.untypedRune, basic.untypedFloat, basic.untypedComplex,
  basic.untypedString, basic.untypedNil,
  anyType, errorType, comparableType,
  anyType.underlying, errorType.underlying, comparableType.underlying,
  basic.unknown, basic.unknownC,
]

/** Ids below this are predeclared types, or kept free for more of them. Records are numbered from here. */
export const FIRST_RECORD = 40

/** A record this close before the one that refers to it is named by the distance, which is short and repeats. */
const NEAR = 4

/** How the record `from` writes a reference to `id`. */
export function toReference(id: number, from: number): number {
  return id >= FIRST_RECORD && from - id <= NEAR ? from - id - 1 : id + NEAR
}

export function fromReference(reference: number, from: number): number {
  return reference < NEAR ? from - reference - 1 : reference - NEAR
}

/** What export data knows of another package. */
export type PackageReference = Pick<Package, 'path' | 'name' | 'fake'>
