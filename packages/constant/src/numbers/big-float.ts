import { type Fraction, fraction } from './fraction'
import { absolute, countBits, countTrailingZeros, type Ordering, order } from './integer'

/** The value `mantissa × 2^exponent`. The mantissa is odd, or both are zero, so a value has one spelling. */
export interface BigFloat {
  /** Tells the two forms of a float apart. */
  readonly form: 'binary'
  /** Carries the sign. */
  readonly mantissa: bigint
  /** The power of two. */
  readonly exponent: number
}

/** The mantissa bits that a float keeps once it is too large or too small for a fraction. */
export const PRECISION = 512

/** The range of {@link magnitude}. Above it a float overflows; below it, it becomes zero. */
export const MAX_MAGNITUDE = 2 ** 31 - 1
export const MIN_MAGNITUDE = -(2 ** 31)

export const BIG_ZERO: BigFloat = { form: 'binary', mantissa: 0n, exponent: 0 }

export type Rounding = 'nearest' | 'toward-zero' | 'away-from-zero'

/** The exact value `mantissa × 2^exponent`. */
export function bigFloat(mantissa: bigint, exponent: number): BigFloat {
  if (mantissa === 0n) return BIG_ZERO
  const zeros = (mantissa & 1n) === 1n ? 0 : countTrailingZeros(mantissa)
  return { form: 'binary', mantissa: mantissa >> BigInt(zeros), exponent: exponent + zeros }
}

/** The `n` for which `2^(n-1) <= |value| < 2^n`; 0 for zero. */
export function magnitude(value: BigFloat): number {
  return countBits(value.mantissa) + value.exponent
}

/** Keeps the leading `precision` bits. `'nearest'` breaks a tie toward an even mantissa. */
export function round(value: BigFloat, precision: number, rounding: Rounding = 'nearest'): BigFloat {
  const excess = countBits(value.mantissa) - precision
  if (excess <= 0) return value
  const digits = absolute(value.mantissa)
  let kept = digits >> BigInt(excess)
  if (rounding === 'nearest') {
    const reachesHalf = ((digits >> BigInt(excess - 1)) & 1n) === 1n
    // The mantissa is odd, so the dropped bits are exactly a half only when there is just one.
    if (reachesHalf && (excess > 1 || (kept & 1n) === 1n)) kept++
  } else if (rounding === 'away-from-zero') {
    kept++
  }
  return bigFloat(value.mantissa < 0n ? -kept : kept, value.exponent + excess)
}

export function negateFloat(value: BigFloat): BigFloat {
  return bigFloat(-value.mantissa, value.exponent)
}

/** The rounded sum of two floats of at most {@link PRECISION} bits. */
export function addFloats(left: BigFloat, right: BigFloat): BigFloat {
  if (left.mantissa === 0n) return right
  if (right.mantissa === 0n) return left
  // A term this far below the other cannot affect the rounding, and aligning it could take gigabytes.
  const gap = magnitude(left) - magnitude(right)
  if (Math.abs(gap) > PRECISION + 2) return gap > 0 ? left : right
  const exponent = Math.min(left.exponent, right.exponent)
  const sum =
    (left.mantissa << BigInt(left.exponent - exponent)) + (right.mantissa << BigInt(right.exponent - exponent))
  return round(bigFloat(sum, exponent), PRECISION)
}

export function multiplyFloats(left: BigFloat, right: BigFloat, precision: number = PRECISION): BigFloat {
  return round(bigFloat(left.mantissa * right.mantissa, left.exponent + right.exponent), precision)
}

export function divideFloats(left: BigFloat, right: BigFloat): BigFloat {
  return round(quotient(left.mantissa, right.mantissa, left.exponent - right.exponent, PRECISION), PRECISION)
}

/**
 * `dividend / divisor × 2^exponent`, with enough bits that rounding it to `precision` or fewer gives what
 * rounding the exact quotient would: a last one bit stands for any remainder.
 */
export function quotient(dividend: bigint, divisor: bigint, exponent: number, precision: number): BigFloat {
  const scale = Math.max(0, precision + 2 + countBits(divisor) - countBits(dividend))
  const scaled = absolute(dividend) << BigInt(scale)
  const whole = scaled / absolute(divisor)
  const digits = (whole << 1n) | (whole * absolute(divisor) === scaled ? 0n : 1n)
  return bigFloat(dividend < 0n === divisor < 0n ? digits : -digits, exponent - scale - 1)
}

export function compareFloats(left: BigFloat, right: BigFloat): Ordering {
  return order(addFloats(left, negateFloat(right)).mantissa, 0n)
}

/** Rounds a fraction to {@link PRECISION} bits. */
export function floatOfFraction({ numerator, denominator }: Fraction): BigFloat {
  return round(quotient(numerator, denominator, 0, PRECISION), PRECISION)
}

/** The same value exactly. The caller sees to it that the exponent is modest. */
export function fractionOfFloat({ mantissa, exponent }: BigFloat): Fraction {
  return exponent < 0 ? fraction(mantissa, 1n << BigInt(-exponent)) : fraction(mantissa << BigInt(exponent), 1n)
}

export function asFloat(value: Fraction | BigFloat): BigFloat {
  return value.form === 'binary' ? value : floatOfFraction(value)
}
