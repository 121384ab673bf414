import { greatestCommonDivisor, type Ordering, order } from './integer'

/** An exact quotient in lowest terms, with a positive denominator. */
export interface Fraction {
  /** Tells the two forms of a float apart. */
  readonly form: 'fraction'
  /** Carries the sign. */
  readonly numerator: bigint
  /** 1 for a whole number. */
  readonly denominator: bigint
}

/** Arithmetic stays exact while numerator and denominator have fewer bits than this. */
export const FRACTION_BITS = 4096

const FRACTION_BOUND = 1n << BigInt(FRACTION_BITS - 1)

export function fitsFraction(part: bigint): boolean {
  return part < FRACTION_BOUND && -part < FRACTION_BOUND
}

/** Wraps parts that are already in lowest terms. */
export function fraction(numerator: bigint, denominator: bigint): Fraction {
  return { form: 'fraction', numerator, denominator }
}

export function reduce(numerator: bigint, denominator: bigint): Fraction {
  if (denominator === 1n) return fraction(numerator, 1n)
  const common = greatestCommonDivisor(numerator, denominator)
  const divisor = denominator < 0n ? -common : common
  return fraction(numerator / divisor, denominator / divisor)
}

export function addFractions(left: Fraction, right: Fraction): Fraction {
  return reduce(
    left.numerator * right.denominator + right.numerator * left.denominator,
    left.denominator * right.denominator,
  )
}

export function multiplyFractions(left: Fraction, right: Fraction): Fraction {
  return reduce(left.numerator * right.numerator, left.denominator * right.denominator)
}

export function divideFractions(left: Fraction, right: Fraction): Fraction {
  return reduce(left.numerator * right.denominator, left.denominator * right.numerator)
}

export function compareFractions(left: Fraction, right: Fraction): Ordering {
  return order(left.numerator * right.denominator, right.numerator * left.denominator)
}
