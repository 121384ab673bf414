import { BIG_ZERO, type BigFloat, bigFloat, magnitude, quotient, round } from './big-float'
import type { Fraction } from './fraction'

/** An IEEE 754 binary format. */
export interface Format {
  readonly precision: number
  /** The exponent of the smallest subnormal. */
  readonly minExponent: number
  /** Finite values are below 2 to this power. */
  readonly maxMagnitude: number
}

export const FLOAT32: Format = { precision: 24, minExponent: -149, maxMagnitude: 128 }
export const FLOAT64: Format = { precision: 53, minExponent: -1074, maxMagnitude: 1024 }

/** The nearest value of the format, or null if that is an infinity. */
export function roundToFormat(value: Fraction | BigFloat, format: Format): BigFloat | null {
  const exact = value.form === 'binary' ? value : quotient(value.numerator, value.denominator, 0, format.precision)
  const precision = Math.min(format.precision, magnitude(exact) - format.minExponent)
  if (precision < 0) return BIG_ZERO
  const rounded = round(exact, precision)
  return magnitude(rounded) > format.maxMagnitude ? null : rounded
}

/** The nearest double, which may be an infinity. */
export function toDouble(value: Fraction | BigFloat): number {
  const rounded = roundToFormat(value, FLOAT64)
  if (rounded === null) return (value.form === 'binary' ? value.mantissa : value.numerator) < 0n ? -Infinity : Infinity
  return Number(rounded.mantissa) * powerOfTwo(rounded.exponent)
}

/** Engines may approximate `2 ** n`; converting a BigInt is exact. */
function powerOfTwo(exponent: number): number {
  if (exponent >= 0) return Number(1n << BigInt(exponent))
  // In two steps, since 2^1074 is not a double.
  const half = -exponent >> 1
  return 1 / powerOfTwo(half) / powerOfTwo(-exponent - half)
}

/** The exact value of a finite double. */
export function fromDouble(value: number): BigFloat {
  if (Number.isInteger(value)) return bigFloat(BigInt(value), 0)
  const view = new DataView(new ArrayBuffer(8))
  view.setFloat64(0, Math.abs(value))
  const bits = view.getBigUint64(0)
  const biased = Number(bits >> 52n)
  const mantissa = BigInt.asUintN(52, bits) | (biased === 0 ? 0n : 1n << 52n)
  return bigFloat(value < 0 ? -mantissa : mantissa, Math.max(biased, 1) - 1 + FLOAT64.minExponent)
}
