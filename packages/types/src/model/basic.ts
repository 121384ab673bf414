import { LiteralType } from './literal-type'
import type { Package } from './package'

/** Which basic type a {@link Basic} is. The untyped numeric kinds ascend in the order in which they absorb one another. */
export enum BasicKind {
  Invalid,
  Bool,
  Int,
  Int8,
  Int16,
  Int32,
  Int64,
  Uint,
  Uint8,
  Uint16,
  Uint32,
  Uint64,
  Uintptr,
  Float32,
  Float64,
  Complex64,
  Complex128,
  String,
  UnsafePointer,
  UntypedBool,
  UntypedInt,
  UntypedRune,
  UntypedFloat,
  UntypedComplex,
  UntypedString,
  UntypedNil,
  Unknown,
  UnknownC,
}

/** The properties of a basic type, as bits. */
export enum BasicInfo {
  None = 0,
  Boolean = 1,
  Integer = 2,
  Unsigned = 4,
  Float = 8,
  Complex = 16,
  String = 32,
  Untyped = 64,
  Ordered = Integer | Float | String,
  Numeric = Integer | Float | Complex,
  Constant = Boolean | Numeric | String,
}

/** A predeclared boolean, numeric or string type, `unsafe.Pointer`, the type of an untyped value, or an invalid or unknown type. */
export class Basic extends LiteralType {
  readonly kind = 'Basic'
  /** @internal The package that declares it, which only `unsafe.Pointer` has. That package sets it as it is made. */
  package: Package | null = null

  /** @internal */
  constructor(
    /** Which basic type it is. */
    readonly basicKind: BasicKind,
    /** Its properties, as bits of `BasicInfo`. */
    readonly info: BasicInfo,
    /** As go/types prints it, such as `int` or `untyped rune`. */
    readonly name: string,
  ) {
    super()
  }
}

const UNSIGNED = BasicInfo.Integer | BasicInfo.Unsigned

/** Every basic type. `byte` and `rune` differ from `uint8` and `int32` in name alone, so compare `basicKind`s. */
export const basicTypes = {
  invalid: new Basic(BasicKind.Invalid, BasicInfo.None, 'invalid type'),
  bool: new Basic(BasicKind.Bool, BasicInfo.Boolean, 'bool'),
  int: new Basic(BasicKind.Int, BasicInfo.Integer, 'int'),
  int8: new Basic(BasicKind.Int8, BasicInfo.Integer, 'int8'),
  int16: new Basic(BasicKind.Int16, BasicInfo.Integer, 'int16'),
  int32: new Basic(BasicKind.Int32, BasicInfo.Integer, 'int32'),
  int64: new Basic(BasicKind.Int64, BasicInfo.Integer, 'int64'),
  uint: new Basic(BasicKind.Uint, UNSIGNED, 'uint'),
  uint8: new Basic(BasicKind.Uint8, UNSIGNED, 'uint8'),
  uint16: new Basic(BasicKind.Uint16, UNSIGNED, 'uint16'),
  uint32: new Basic(BasicKind.Uint32, UNSIGNED, 'uint32'),
  uint64: new Basic(BasicKind.Uint64, UNSIGNED, 'uint64'),
  uintptr: new Basic(BasicKind.Uintptr, UNSIGNED, 'uintptr'),
  float32: new Basic(BasicKind.Float32, BasicInfo.Float, 'float32'),
  float64: new Basic(BasicKind.Float64, BasicInfo.Float, 'float64'),
  complex64: new Basic(BasicKind.Complex64, BasicInfo.Complex, 'complex64'),
  complex128: new Basic(BasicKind.Complex128, BasicInfo.Complex, 'complex128'),
  string: new Basic(BasicKind.String, BasicInfo.String, 'string'),
  unsafePointer: new Basic(BasicKind.UnsafePointer, BasicInfo.None, 'Pointer'),
  untypedBool: new Basic(BasicKind.UntypedBool, BasicInfo.Boolean | BasicInfo.Untyped, 'untyped bool'),
  untypedInt: new Basic(BasicKind.UntypedInt, BasicInfo.Integer | BasicInfo.Untyped, 'untyped int'),
  untypedRune: new Basic(BasicKind.UntypedRune, BasicInfo.Integer | BasicInfo.Untyped, 'untyped rune'),
  untypedFloat: new Basic(BasicKind.UntypedFloat, BasicInfo.Float | BasicInfo.Untyped, 'untyped float'),
  untypedComplex: new Basic(BasicKind.UntypedComplex, BasicInfo.Complex | BasicInfo.Untyped, 'untyped complex'),
  untypedString: new Basic(BasicKind.UntypedString, BasicInfo.String | BasicInfo.Untyped, 'untyped string'),
  untypedNil: new Basic(BasicKind.UntypedNil, BasicInfo.Untyped, 'untyped nil'),
  byte: new Basic(BasicKind.Uint8, UNSIGNED, 'byte'),
  rune: new Basic(BasicKind.Int32, BasicInfo.Integer, 'rune'),
  /** Stands for any type at all: that of something from an absent package. */
  unknown: new Basic(BasicKind.Unknown, BasicInfo.None, 'unknown type'),
  /** Stands for the type of something from C, which is no function or interface and has no methods. */
  unknownC: new Basic(BasicKind.UnknownC, BasicInfo.None, 'unknown C type'),
} as const
