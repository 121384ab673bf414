import * as constant from '@gotc/constant'
import { constantKey } from '@gotc/constant/internal'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const { binaryOp, compare, exactString, makeFloat, makeInt, makeString } = constant
const holds = (...parameters) => fc.assert(fc.property(...parameters), { seed: 1, numRuns: 500 })

// Clustered around the points where the representation changes.
const integer = fc.oneof(
  fc.bigInt(-(1n << 200n), 1n << 200n),
  fc
    .tuple(fc.constantFrom(0n, 8n, 26n, 31n, 32n, 53n, 64n), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
    .map(([bits, offset, sign]) => sign * ((1n << bits) + offset)),
)
const nonzero = integer.filter((value) => value !== 0n)
const double = fc.double({ noNaN: true, noDefaultInfinity: true })
const literalOf = (bytes) => `"${[...bytes].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')}"`

describe('against BigInt', () => {
  const model = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    div: (a, b) => a / b,
    '%': (a, b) => a % b,
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '&^': (a, b) => a & ~b,
  }

  test.each(Object.keys(model))('%s', (operator) => {
    holds(integer, nonzero, (a, b) => {
      expect(binaryOp(makeInt(a), operator, makeInt(b))).toEqual(makeInt(model[operator](a, b)))
    })
  })

  test('shifts, bit lengths and safe integers', () => {
    holds(integer, fc.nat(70), (a, count) => {
      expect(constant.shift(makeInt(a), '<<', count)).toEqual(makeInt(a << BigInt(count)))
      expect(constant.shift(makeInt(a), '>>', count)).toEqual(makeInt(a >> BigInt(count)))
      expect(constant.bitLength(makeInt(a))).toBe(a.toString(2).replace(/^[-0]/, '').length)
      expect(constant.safeInteger(makeInt(a))).toBe(Number.isSafeInteger(Number(a)) ? Number(a) : null)
    })
  })

  test('division is exact, and equal values share a key', () => {
    holds(integer, nonzero, (a, b) => {
      const back = binaryOp(binaryOp(makeInt(a), '/', makeInt(b)), '*', makeInt(b))
      expect(constant.toInt(back)).toEqual(makeInt(a))
      expect(constantKey(constant.toComplex(back))).toBe(constantKey(makeInt(a)))
      expect(constantKey(back) === constantKey(makeInt(b))).toBe(a === b)
    })
  })
})

describe('against the floating-point unit', () => {
  const model = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b }
  const orNull = (value) => (Number.isFinite(value) ? makeFloat(value) : null)

  test.each(Object.keys(model))('exact %s rounds to the IEEE result', (operator) => {
    holds(double, double, (a, b) => {
      fc.pre(b !== 0)
      const exact = binaryOp(makeFloat(a), operator, makeFloat(b))
      expect(constant.roundToFloat64(exact)).toEqual(orNull(model[operator](a, b)))
    })
  })

  test('float32, literals and order', () => {
    holds(double, double, (a, b) => {
      expect(constant.roundToFloat32(makeFloat(a))).toEqual(orNull(Math.fround(a)))
      expect(constant.numberValue(constant.floatFromLiteral(`${Math.abs(a)}`))).toBe(Math.abs(a))
      expect(compare(makeFloat(a), '<', makeFloat(b))).toBe(a < b)
    })
  })
})

describe('against Buffer', () => {
  test('any bytes survive text, quoting and concatenation', () => {
    holds(fc.uint8Array(), fc.uint8Array(), (a, b) => {
      const [left, right] = [a, b].map((bytes) => constant.stringFromLiteral(literalOf(bytes)))
      const joined = binaryOp(left, '+', right)
      expect([...constant.stringBytes(joined)]).toEqual([...a, ...b])
      expect(makeString(constant.stringValue(joined))).toEqual(joined)
      expect(constant.unquote(exactString(joined))).toBe(constant.stringValue(joined))
      expect(compare(left, '<', right)).toBe(Buffer.compare(a, b) < 0)
    })
  })

  test('text is stored as UTF-8', () => {
    holds(fc.string({ unit: 'binary' }), (text) => {
      expect([...constant.stringBytes(makeString(text))]).toEqual([...Buffer.from(text)])
      expect(constant.stringValue(makeString(text))).toBe(text)
    })
  })
})
