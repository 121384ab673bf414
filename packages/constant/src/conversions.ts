import {
  ComplexConstant,
  type Constant,
  FloatConstant,
  type IntConstant,
  isReal,
  makeBigFloat,
  makeInt,
  type RealConstant,
  UNKNOWN,
  type UnknownConstant,
  ZERO,
} from './constant'
import { type BigFloat, floatOfFraction, fractionOfFloat, magnitude, PRECISION, round } from './numbers/big-float'
import { FRACTION_BITS, type Fraction, fitsFraction, fraction } from './numbers/fraction'
import { FLOAT32, FLOAT64, type Format, roundToFormat, toDouble } from './numbers/ieee'
import { countBits, type Ordering, order } from './numbers/integer'

/** The same value as an integer; unknown if it is not one. */
export function toInt(value: Constant): IntConstant | UnknownConstant {
  if (value.kind === 'int') return value
  const number = withoutImaginaryPart(value)
  if (number === null) return UNKNOWN
  const exact = realValue(number)
  if (exact.form === 'binary') return nearbyInteger(exact)
  return exact.denominator === 1n ? makeInt(exact.numerator) : UNKNOWN
}

/** The last bits of a 512-bit float may be rounding error, so it counts as an integer if it is that close to one. */
function nearbyInteger(value: BigFloat): IntConstant | UnknownConstant {
  if (Math.abs(magnitude(value)) >= FRACTION_BITS) return UNKNOWN
  const candidates = [value, round(value, PRECISION - 4, 'toward-zero'), round(value, PRECISION - 4, 'away-from-zero')]
  const integer = candidates.find((candidate: BigFloat): boolean => candidate.exponent >= 0)
  return integer ? makeInt(fractionOfFloat(integer).numerator) : UNKNOWN
}

/** The same value as a float; unknown if it is not a real number. */
export function toFloat(value: Constant): FloatConstant | UnknownConstant {
  const number = withoutImaginaryPart(value)
  if (number === null) return UNKNOWN
  return number.kind === 'float' ? number : makeFraction(fraction(BigInt(number.value), 1n))
}

/** The same value as a complex number; unknown if it is not a number. */
export function toComplex(value: Constant): ComplexConstant | UnknownConstant {
  if (value.kind === 'complex') return value
  return isReal(value) ? new ComplexConstant(value, ZERO) : UNKNOWN
}

/** The real part of a number; unknown for anything else. */
export function real(value: Constant): RealConstant | UnknownConstant {
  if (value.kind === 'complex') return value.real
  return isReal(value) ? value : UNKNOWN
}

/** The imaginary part of a number; unknown for anything else. */
export function imag(value: Constant): RealConstant | UnknownConstant {
  if (value.kind === 'complex') return value.imag
  return isReal(value) ? ZERO : UNKNOWN
}

/**
 * The sign of a number. A complex number gives 0 only if it is zero. Anything else gives 1, so that an unknown
 * divisor is not taken for zero.
 */
export function sign(value: Constant): Ordering {
  switch (value.kind) {
    case 'int':
      return order(value.value, 0)
    case 'float':
      return order(value.value.form === 'binary' ? value.value.mantissa : value.value.numerator, 0n)
    case 'complex':
      return order(sign(value.real) | sign(value.imag), 0)
    default:
      return 1
  }
}

/** The number of bits in the absolute value of an integer; 0 for any other kind. */
export function bitLength(value: Constant): number {
  return value.kind === 'int' ? countBits(value.value) : 0
}

/** The value of a constant of kind `'int'` within ±(2^53 − 1); otherwise null. */
export function safeInteger(value: Constant): number | null {
  return value.kind === 'int' && typeof value.value === 'number' ? value.value : null
}

/** The value of a constant of kind `'int'`; otherwise null. */
export function bigIntValue(value: Constant): bigint | null {
  return value.kind === 'int' ? BigInt(value.value) : null
}

/** The double nearest to an integer or a float, which may be an infinity; NaN for any other kind. */
export function numberValue(value: Constant): number {
  return isReal(value) ? toDouble(realValue(value)) : Number.NaN
}

/** The nearest float32 to a real number, or null if it overflows. Anything else gives unknown. */
export function roundToFloat32(value: Constant): FloatConstant | UnknownConstant | null {
  return roundTo(value, FLOAT32)
}

/** The nearest float64 to a real number, or null if it overflows. Anything else gives unknown. */
export function roundToFloat64(value: Constant): FloatConstant | UnknownConstant | null {
  return roundTo(value, FLOAT64)
}

function roundTo(value: Constant, format: Format): FloatConstant | UnknownConstant | null {
  const number = withoutImaginaryPart(value)
  if (number === null) return UNKNOWN
  if (number.kind === 'int' && countBits(number.value) <= format.precision) return toFloat(number)
  const rounded = roundToFormat(realValue(number), format)
  return rounded && new FloatConstant(fractionOfFloat(rounded))
}

function withoutImaginaryPart(value: Constant): RealConstant | null {
  if (value.kind === 'complex') return sign(value.imag) === 0 ? value.real : null
  return isReal(value) ? value : null
}

export function realValue(number: RealConstant): Fraction | BigFloat {
  return number.kind === 'float' ? number.value : fraction(BigInt(number.value), 1n)
}

/** Keeps a fraction exact unless it has grown too large. */
export function makeFraction(value: Fraction): FloatConstant | UnknownConstant {
  if (fitsFraction(value.numerator) && fitsFraction(value.denominator)) return new FloatConstant(value)
  return makeBigFloat(floatOfFraction(value))
}
