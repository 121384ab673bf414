import { BIG_ZERO, type BigFloat, fractionOfFloat, MAX_MAGNITUDE, MIN_MAGNITUDE, magnitude } from './numbers/big-float'
import { formatShort } from './numbers/format'
import type { Fraction } from './numbers/fraction'
import { fromDouble } from './numbers/ieee'
import { quoteBytes } from './strings/quote'
import { flatten, type Rope } from './strings/rope'
import { encodeText } from './strings/utf8'

/** The immutable value of a Go constant. `String(constant)` is the short form that diagnostics show. */
export type Constant = UnknownConstant | BoolConstant | StringConstant | IntConstant | FloatConstant | ComplexConstant

/** What a constant is, as far as its value tells. */
export type ConstantKind = Constant['kind']

/** A number with no imaginary part. */
export type RealConstant = IntConstant | FloatConstant

/** The value of an expression that had an error. Operations on it give it back. */
export class UnknownConstant {
  /** Tells the kinds of constant apart. */
  readonly kind = 'unknown'

  /** The short form that diagnostics show. */
  toString(): string {
    return 'unknown'
  }
}

/** A boolean. */
export class BoolConstant {
  /** Tells the kinds of constant apart. */
  readonly kind = 'bool'
  /** Whether it is `true`. */
  declare readonly value: boolean

  /** @internal */
  constructor(value: boolean) {
    this.value = value
  }

  /** The short form that diagnostics show. */
  toString(): string {
    return `${this.value}`
  }
}

/** The most characters in the short form of a string, quotes included. */
const SHORT_STRING_LENGTH = 72

/** A string of bytes. `stringValue` and `stringBytes` read it. */
export class StringConstant {
  /** Tells the kinds of constant apart. */
  readonly kind = 'string'
  /** @internal The bytes as they are stored. `stringValue` and `stringBytes` are the handy ways to read them. */
  declare readonly value: Rope

  /** @internal */
  constructor(value: Rope) {
    this.value = value
  }

  /** The short form that diagnostics show. */
  toString(): string {
    // No character takes more than four bytes, so this prefix decides all that is shown.
    const quoted = quoteBytes(flatten(this.value, SHORT_STRING_LENGTH * 4))
    const characters = [...quoted]
    if (characters.length <= SHORT_STRING_LENGTH) return quoted
    return `${characters.slice(0, SHORT_STRING_LENGTH - 3).join('')}...`
  }
}

/** An integer of any size. */
export class IntConstant {
  /** Tells the kinds of constant apart. */
  readonly kind = 'int'
  /** A number exactly when the value is a safe integer. */
  declare readonly value: number | bigint

  /** @internal */
  constructor(value: number | bigint) {
    this.value = value
  }

  /** The short form that diagnostics show. */
  toString(): string {
    return `${this.value}`
  }
}

/** A floating-point number, held with far more precision than a double. */
export class FloatConstant {
  /** Tells the kinds of constant apart. */
  readonly kind = 'float'
  /** An exact fraction while that is of moderate size, and a 512-bit binary float from then on. */
  declare readonly value: Fraction | BigFloat

  /** @internal */
  constructor(value: Fraction | BigFloat) {
    this.value = value
  }

  /** The short form that diagnostics show. */
  toString(): string {
    return formatShort(this.value)
  }
}

/** A complex number with exact parts. */
export class ComplexConstant {
  /** Tells the kinds of constant apart. */
  readonly kind = 'complex'
  /** The real part. */
  declare readonly real: RealConstant
  /** The imaginary part. */
  declare readonly imag: RealConstant

  /** @internal */
  constructor(real: RealConstant, imag: RealConstant) {
    this.real = real
    this.imag = imag
  }

  /** The short form that diagnostics show. */
  toString(): string {
    return `(${this.real} + ${this.imag}i)`
  }
}

/** The unknown constant. */
export const UNKNOWN: UnknownConstant = new UnknownConstant()

/** The value of a constant that is not in error, but depends on a package that is not at hand. */
export const UNDETERMINED: UnknownConstant = new UnknownConstant()

const TRUE = new BoolConstant(true)
const FALSE = new BoolConstant(false)

/** Most integers in Go source are bytes in tables, so these are made once. */
const SMALL_INTEGERS = Array.from({ length: 256 }, (_, value): IntConstant => new IntConstant(value))
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER)

export const ZERO: IntConstant = makeInt(0)

/** The constant `true` or `false`. */
export function makeBool(value: boolean): BoolConstant {
  return value ? TRUE : FALSE
}

/**
 * The integer constant with this value.
 * @throws RangeError if given a number that is not an integer.
 */
export function makeInt(value: number | bigint): IntConstant {
  if (typeof value === 'bigint') {
    return value <= MAX_SAFE && value >= -MAX_SAFE ? makeInt(Number(value)) : new IntConstant(value)
  }
  if ((value & 0xff) === value) return SMALL_INTEGERS[value & 0xff] ?? new IntConstant(value)
  return new IntConstant(Number.isSafeInteger(value) ? value : BigInt(value))
}

/** The exact value of a double; unknown if it is not finite. */
export function makeFloat(value: number): FloatConstant | UnknownConstant {
  return Number.isFinite(value) ? new FloatConstant(fractionOfFloat(fromDouble(value))) : UNKNOWN
}

/** The UTF-8 encoding of a text. The lone surrogates U+DC80 to U+DCFF stand for the bytes 0x80 to 0xFF. */
export function makeString(text: string): StringConstant {
  return new StringConstant(encodeText(text))
}

/** `real + imag·i`; unknown unless both are integers or floats. */
export function makeComplex(real: Constant, imag: Constant): ComplexConstant | UnknownConstant {
  return isReal(real) && isReal(imag) ? new ComplexConstant(real, imag) : UNKNOWN
}

/** `value·i`; unknown unless the value is an integer or a float. */
export function makeImag(value: Constant): ComplexConstant | UnknownConstant {
  return makeComplex(ZERO, value)
}

/** Applies the exponent range: overflow is unknown, and underflow is zero. */
export function makeBigFloat(value: BigFloat): FloatConstant | UnknownConstant {
  const size = magnitude(value)
  return size > MAX_MAGNITUDE ? UNKNOWN : new FloatConstant(size < MIN_MAGNITUDE ? BIG_ZERO : value)
}

export function isReal(value: Constant): value is RealConstant {
  return value.kind === 'int' || value.kind === 'float'
}
