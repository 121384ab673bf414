import { type Constant, FloatConstant, makeBigFloat, makeImag, makeInt, StringConstant, UNKNOWN } from './constant'
import {
  type BigFloat,
  bigFloat,
  divideFloats,
  MAX_MAGNITUDE,
  MIN_MAGNITUDE,
  magnitude,
  multiplyFloats,
  PRECISION,
  round,
} from './numbers/big-float'
import { FRACTION_BITS, type Fraction, fraction } from './numbers/fraction'
import { countBits, countTrailingZeros, digitValue } from './numbers/integer'
import { readRune, readString } from './strings/unquote'

const INTEGER = /^(?:0[xX](?:_?[\da-fA-F])+|0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/
const DECIMAL_FLOAT = /^(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?$/
const HEXADECIMAL_FLOAT = /^0[xX]([\da-fA-F]*)\.?([\da-fA-F]*)(?:[pP]([+-]?\d+))?$/
const MISPLACED_DECIMAL_SEPARATOR = /(?<!\d)_|_(?!\d)/
const MISPLACED_HEXADECIMAL_SEPARATOR = /(?<![\da-fA-FxX])_|_(?![\da-fA-F])/

/** Up to this many characters, a decimal or hexadecimal literal is a safe integer. */
const SAFE_LENGTH = 15

/** The value of an integer literal such as `0x_FF`; unknown if it is malformed. */
export function intFromLiteral(literal: string): Constant {
  const small = literal.length <= SAFE_LENGTH ? readSmallInteger(literal) : -1
  if (small >= 0) return makeInt(small)
  if (!INTEGER.test(literal)) return UNKNOWN
  return makeInt(BigInt(literal.replaceAll('_', '').replace(/^0(?=\d)/, '0o')))
}

/** Reads plain decimal and hexadecimal digits without allocating; -1 for anything else. */
function readSmallInteger(literal: string): number {
  const { length } = literal
  if (length === 0) return -1
  let base = 10
  let index = 0
  if (length > 1 && literal.charCodeAt(0) === 0x30) {
    if (length === 2 || literal.charCodeAt(1) !== 0x78) return -1
    base = 16
    index = 2
  }
  let value = 0
  for (; index < length; index++) {
    const digit = digitValue(literal.charCodeAt(index))
    if (digit >= base) return -1
    value = value * base + digit
  }
  return value
}

/** The value of a floating-point literal; unknown if it is malformed or too large. */
export function floatFromLiteral(literal: string): Constant {
  const isHexadecimal = literal.startsWith('0x') || literal.startsWith('0X')
  let text = literal
  if (text.includes('_')) {
    if ((isHexadecimal ? MISPLACED_HEXADECIMAL_SEPARATOR : MISPLACED_DECIMAL_SEPARATOR).test(text)) return UNKNOWN
    text = text.replaceAll('_', '')
  }
  const [, whole = '', fractional = '', exponentText = '0'] =
    (isHexadecimal ? HEXADECIMAL_FLOAT : DECIMAL_FLOAT).exec(text) ?? []
  const digits = whole + fractional
  const exponent = Number(exponentText)
  if (digits === '' || Math.abs(exponent) >= 2 ** 63) return UNKNOWN
  if (isHexadecimal) return scaled(BigInt(`0x${digits}`), exponent - 4 * fractional.length, 0)
  return scaled(BigInt(digits), exponent - fractional.length, exponent - fractional.length)
}

/** The value of an imaginary literal such as `1.5i`; unknown if it is malformed or too large. */
export function imaginaryFromLiteral(literal: string): Constant {
  if (!literal.endsWith('i')) return UNKNOWN
  const number = literal.slice(0, -1)
  if (!/^0[bBoO]/.test(number)) return makeImag(floatFromLiteral(number))
  const integer = intFromLiteral(number)
  return integer.kind === 'int' ? makeImag(scaled(BigInt(integer.value), 0, 0)) : UNKNOWN
}

/** The integer value of a rune literal, quotes included; unknown if it is malformed. */
export function runeFromLiteral(literal: string): Constant {
  const point = readRune(literal)
  return point < 0 ? UNKNOWN : makeInt(point)
}

/** The value of an interpreted or raw string literal, quotes included; unknown if it is malformed. */
export function stringFromLiteral(literal: string): Constant {
  const bytes = readString(literal)
  return bytes === null ? UNKNOWN : new StringConstant(bytes)
}

/** The float `digits × 2^twos × 5^fives`. */
function scaled(digits: bigint, twos: number, fives: number): Constant {
  if (digits === 0n) return new FloatConstant(fraction(0n, 1n))
  const binaryMagnitude = countBits(digits) + twos
  if (binaryMagnitude > MAX_MAGNITUDE || binaryMagnitude < MIN_MAGNITUDE) return UNKNOWN

  // The estimate settles nearly every literal without the cost of a 512-bit float.
  if (Math.abs(binaryMagnitude + fives * Math.log2(5)) > FRACTION_BITS - 4) {
    const mantissa = bigFloat(digits, twos)
    const power = powerOfFive(Math.abs(fives))
    const float = fives < 0 ? divideFloats(mantissa, power) : multiplyFloats(mantissa, power)
    if (magnitude(float) < MIN_MAGNITUDE) return new FloatConstant(fraction(0n, 1n))
    if (Math.abs(magnitude(float)) >= FRACTION_BITS) return makeBigFloat(float)
  }
  return new FloatConstant(scaledFraction(digits, twos, fives))
}

/** Only twos and fives can cancel, which is much cheaper than a general reduction. */
function scaledFraction(digits: bigint, twos: number, fives: number): Fraction {
  const zeros = countTrailingZeros(digits)
  let numerator = digits >> BigInt(zeros)
  let remainingFives = fives
  for (; remainingFives < 0 && numerator % 5n === 0n; remainingFives++) numerator /= 5n
  const above = (5n ** BigInt(Math.max(remainingFives, 0))) << BigInt(Math.max(twos + zeros, 0))
  const below = (5n ** BigInt(Math.max(-remainingFives, 0))) << BigInt(Math.max(-twos - zeros, 0))
  return fraction(numerator * above, below)
}

/** By repeated squaring, with guard bits that absorb the rounding of each step. */
function powerOfFive(exponent: number): BigFloat {
  const precision = PRECISION + 128
  let power = bigFloat(1n, 0)
  for (const bit of exponent.toString(2)) {
    power = multiplyFloats(power, power, precision)
    if (bit === '1') power = round(bigFloat(power.mantissa * 5n, power.exponent), precision)
  }
  return power
}
