import * as constant from '@gotc/constant'
import { constantKey } from '@gotc/constant/internal'
import { expect, test } from 'vitest'

const { binaryOp, compare, floatFromLiteral, makeInt, makeString, stringLength, UNKNOWN } = constant

test('the exported names', () => {
  expect(Object.keys(constant).sort()).toMatchSnapshot()
})

test.each([
  [constant.intFromLiteral, ['', '0x', '08', '1__0', '1_', '0b2', '1g', '1:']],
  [constant.floatFromLiteral, ['', '.', '1e', '1_.0', '1e_1', '0x.p1', '1e1000000000', '1e99999999999999999999']],
  [constant.imaginaryFromLiteral, ['1', 'i', '0b2i']],
  [constant.runeFromLiteral, ["''", "'ab'", "'\\\"'", "'\\400'", "'\\ud800'", "'\\x1'", "'a"]],
  [constant.stringFromLiteral, ['"', '"a', '"\\\'"', '"\\"', '"\n"', '"\\U00110000"', '`a`b`']],
])('%o gives unknown for a bad literal', (read, literals) => {
  for (const literal of literals) expect(read(literal), literal).toBe(UNKNOWN)
})

test('an operation that does not apply gives unknown', () => {
  expect(binaryOp(makeInt(1), '/', makeInt(0))).toBe(UNKNOWN)
  expect(binaryOp(makeInt(1), '+', makeString('a'))).toBe(UNKNOWN)
  expect(binaryOp(floatFromLiteral('1.5'), '%', makeInt(2))).toBe(UNKNOWN)
  expect(compare(UNKNOWN, '!=', makeInt(1))).toBe(false)
})

test('complement keeps the width of an unsigned type', () => {
  expect(String(constant.unaryOp('^', makeInt(1), 64))).toBe('18446744073709551614')
  expect(String(constant.unaryOp('^', makeInt(1)))).toBe('-2')
})

test('raw strings drop carriage returns', () => {
  expect(constant.unquote('`a\r\nb`')).toBe('a\nb')
})

test('a float within rounding error of an integer converts to it', () => {
  const huge = floatFromLiteral('1e5000')
  const result = binaryOp(binaryOp(makeInt(7), '/', huge), '*', huge)
  expect(constant.toInt(result)).toEqual(makeInt(7))
})

test('a long chain of concatenations equals the same bytes written at once', () => {
  let chain = makeString('')
  for (let count = 0; count < 120_000; count++) chain = binaryOp(chain, '+', makeString('0123456789'))
  const whole = makeString('0123456789'.repeat(120_000))
  expect(compare(chain, '==', whole)).toBe(true)
  expect(compare(binaryOp(chain, '+', makeString('a')), '<', binaryOp(whole, '+', makeString('b')))).toBe(true)
  expect(constantKey(chain)).toBe(constantKey(whole))
})

test('doubling a string reaches the limit without using the memory', () => {
  let value = makeString('x')
  for (let count = 0; count < 30; count++) value = binaryOp(value, '+', value)
  const [before, after] = [binaryOp(makeString('y'), '+', value), binaryOp(value, '+', makeString('y'))]
  expect(stringLength(value)).toBe(2 ** 30)
  expect(String(value)).toBe(`"${'x'.repeat(68)}...`)
  expect(compare(value, '<', after)).toBe(true)
  expect(constantKey(before)).not.toBe(constantKey(after))
  expect(binaryOp(value, '+', value)).toBe(UNKNOWN)
})
