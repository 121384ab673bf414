import { type BigFloat, bigFloat, floatOfFraction, fractionOfFloat, magnitude } from './big-float'
import type { Fraction } from './fraction'
import { fromDouble, toDouble } from './ieee'
import { absolute, countBits } from './integer'

const SHORT_DIGITS = 6

/** The short, approximate spelling that diagnostics use. */
export function formatShort(value: Fraction | BigFloat): string {
  const float = value.form === 'binary' ? value : floatOfFraction(value)
  if (float.mantissa === 0n) return '0'
  const double = toDouble(float)
  if (double === 0 || !Number.isFinite(double)) return formatBeyondDoubles(float)
  const short = formatSixDigits(double)
  // A value with a fractional part must not read as an integer.
  return float.exponent < 0 && !short.includes('.') ? formatShortest(double) : short
}

/** `a/b` for a fraction, and a hexadecimal mantissa with a binary exponent otherwise. */
export function formatExact(value: Fraction | BigFloat): string {
  if (value.form === 'fraction') {
    return value.denominator === 1n ? `${value.numerator}` : `${value.numerator}/${value.denominator}`
  }
  if (value.mantissa === 0n) return '0'
  const digits = absolute(value.mantissa) << BigInt(-countBits(value.mantissa) & 3)
  return `${value.mantissa < 0n ? '-' : ''}0x.${digits.toString(16)}p${withSign(magnitude(value), 1)}`
}

/** Estimates the decimal form through logarithms, as an exact conversion could take minutes. */
function formatBeyondDoubles(value: BigFloat): string {
  const binaryExponent = magnitude(value)
  const logarithm = binaryExponent * LOG10_OF_2
  let exponent = Math.trunc(logarithm)
  let mantissa = toDouble(bigFloat(value.mantissa, value.exponent - binaryExponent)) * 10 ** (logarithm - exponent)
  // The threshold is the least mantissa that prints as 1.
  if (Math.abs(mantissa) < 1 - 0.5e-6) {
    mantissa *= 10
    exponent--
  } else if (Math.abs(mantissa) >= 10) {
    mantissa /= 10
    exponent++
  }
  return `${formatSixDigits(mantissa)}e${withSign(exponent, 1)}`
}

const LOG10_OF_2 = 0.3010299956639812

/** Go's `%.6g`. `toPrecision` would break ties upward, where Go breaks them toward an even digit. */
function formatSixDigits(value: number): string {
  const { numerator, denominator } = fractionOfFloat(fromDouble(Math.abs(value)))
  const places = countBits(denominator) - 1
  const exact = (numerator * 5n ** BigInt(places)).toString()
  const head = exact.slice(0, SHORT_DIGITS)
  const tail = exact.slice(SHORT_DIGITS).replace(/0+$/, '')
  const roundsUp = tail === '5' ? Number(head) % 2 === 1 : tail > '5'
  const digits = roundsUp ? `${Number(head) + 1}` : head
  const exponent = exact.length - places - 1 + (digits.length - head.length)
  return layOut(value < 0, digits.replace(/0+$/, ''), exponent, SHORT_DIGITS)
}

/** Go's `%g`. */
function formatShortest(value: number): string {
  const [mantissa = '', exponent = ''] = Math.abs(value).toExponential().split('e')
  return layOut(value < 0, mantissa.replace('.', ''), Number(exponent), SHORT_DIGITS)
}

/** Spells `d.ddd × 10^exponent`, in scientific form if it is tiny or the exponent reaches `limit`. */
function layOut(negative: boolean, digits: string, exponent: number, limit: number): string {
  const sign = negative ? '-' : ''
  if (exponent < -4 || exponent >= limit) return `${sign}${withPoint(digits, 1)}e${withSign(exponent, 2)}`
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`
  return sign + withPoint(digits.padEnd(exponent + 1, '0'), exponent + 1)
}

function withPoint(digits: string, position: number): string {
  return digits.length > position ? `${digits.slice(0, position)}.${digits.slice(position)}` : digits
}

function withSign(value: number, width: number): string {
  return (value < 0 ? '-' : '+') + `${Math.abs(value)}`.padStart(width, '0')
}
