import { type Constant, FloatConstant, makeBigFloat, StringConstant, UNKNOWN } from './constant'
import { type BigFloat, bigFloat, PRECISION, round } from './numbers/big-float'
import { type Fraction, reduce } from './numbers/fraction'
import type { Rope } from './strings/rope'

/** Rebuilds a float exactly from its `value`, for a serialiser. A zero denominator gives unknown. */
export function floatFromParts(parts: Fraction | BigFloat): Constant {
  if (parts.form === 'binary') return makeBigFloat(round(bigFloat(parts.mantissa, parts.exponent), PRECISION))
  return parts.denominator === 0n ? UNKNOWN : new FloatConstant(reduce(parts.numerator, parts.denominator))
}

/** Rebuilds a string from its `value`, or from a part of it, for a serialiser. */
export function stringFromParts(parts: Rope): StringConstant {
  return new StringConstant(parts)
}
