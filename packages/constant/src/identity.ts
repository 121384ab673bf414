import type { Constant, RealConstant } from './constant'
import { realValue, sign } from './conversions'
import { bigFloat } from './numbers/big-float'
import { formatExact } from './numbers/format'
import { MAX_TEXT_LENGTH } from './string-values'
import { quoteBytes } from './strings/quote'
import { digest, flatten } from './strings/rope'

/** The value in full, as Go's `ExactString` spells it. A string past {@link MAX_TEXT_LENGTH} is cut and ends in `...`. */
export function exactString(value: Constant): string {
  switch (value.kind) {
    case 'string': {
      const quoted = quoteBytes(flatten(value.value, MAX_TEXT_LENGTH))
      return value.value.length > MAX_TEXT_LENGTH ? `${quoted.slice(0, -1)}...` : quoted
    }
    case 'float':
      return formatExact(value.value)
    case 'complex':
      return `(${exactString(value.real)} + ${exactString(value.imag)}i)`
    default:
      return value.toString()
  }
}

export type ConstantKey = boolean | number | string

/** Past this many bytes, the key of a string holds its hash and not its bytes. */
const MAX_KEY_LENGTH = 1 << 20

/** A Map key that is the same for equal values, whatever their kinds: `1`, `1.0` and `1 + 0i` share one. */
export function constantKey(value: Constant): ConstantKey {
  switch (value.kind) {
    case 'unknown':
      return 'unknown'
    case 'bool':
      return value.value
    case 'string': {
      const { length } = value.value
      return length > MAX_KEY_LENGTH ? `#${length}:${digest(value.value)}` : `"${flatten(value.value, length)}`
    }
    case 'complex':
      return sign(value.imag) === 0 ? realKey(value.real) : `${realKey(value.real)},${realKey(value.imag)}`
    default:
      return realKey(value)
  }
}

function realKey(number: RealConstant): ConstantKey {
  if (typeof number.value === 'number') return number.value
  let value = realValue(number)
  if (value.form === 'fraction') {
    const { numerator, denominator } = value
    if ((denominator & (denominator - 1n)) !== 0n) return `${numerator}/${denominator}`
    value = bigFloat(numerator, -bigFloat(denominator, 0).exponent)
  }
  const { mantissa, exponent } = value
  const integer = exponent >= 0 && exponent < 53 ? Number(mantissa << BigInt(exponent)) : Number.NaN
  return Number.isSafeInteger(integer) ? integer : `${mantissa}p${exponent}`
}
