const WORD = 0x1_0000_0000

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value
}

/** The number of bits in the absolute value of an integer. */
export function countBits(value: number | bigint): number {
  if (typeof value === 'number') {
    const magnitude = Math.abs(value)
    return magnitude < WORD ? 32 - Math.clz32(magnitude) : 64 - Math.clz32(magnitude / WORD)
  }
  const digits = absolute(value).toString(16)
  return (digits.length - 1) * 4 + countBits(Number.parseInt(digits.charAt(0), 16))
}

/** The number of zero bits below the lowest one bit. The value must not be zero. */
export function countTrailingZeros(value: bigint): number {
  return countBits(value & -value) - 1
}

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let larger = absolute(first)
  let smaller = absolute(second)
  while (smaller !== 0n) {
    const remainder = larger % smaller
    larger = smaller
    smaller = remainder
  }
  return larger
}

export type Ordering = -1 | 0 | 1

export function order<T extends number | bigint | string>(left: T, right: T): Ordering {
  return left < right ? -1 : left > right ? 1 : 0
}

/** The value of a hexadecimal digit's character code, or 16 for any other. */
export function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const lower = code | 0x20
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : 16
}
