import { ArrayType, anyType, basicTypes, Slice, sizesFor } from '@gotc/types'
import { expect, test } from 'vitest'
import { field, func, named, struct } from './build'

const { bool, int, int64, complex64, string } = basicTypes
const of = (...types) => struct(...types.map((type) => field('_', type)))

test.each([
  ['int', int, [8, 8], [4, 4]],
  ['int64', int64, [8, 8], [8, 4]],
  ['complex64', complex64, [8, 4], [8, 4]],
  ['a string', string, [16, 8], [8, 4]],
  ['a slice', new Slice(bool), [24, 8], [12, 4]],
  ['an interface', anyType, [16, 8], [8, 4]],
  ['a function', func(), [8, 8], [4, 4]],
  ['an empty array', new ArrayType(int64, 0), [0, 8], [0, 4]],
  ['an empty struct', of(), [0, 1], [0, 1]],
  ['a padded struct', of(bool, int64, bool), [24, 8], [16, 4]],
  ['a struct that ends in an empty field', of(int64, of()), [16, 8], [12, 4]],
])('size and alignment of %s on amd64 and 386', (_, type, ...expected) => {
  const layouts = ['amd64', '386'].map(sizesFor).map((sizes) => [sizes.sizeof(type), sizes.alignof(type)])
  expect(layouts).toEqual(expected)
})

test('offsets follow alignment', () => {
  expect(sizesFor('amd64').offsetsof(of(bool, int64, bool).fields)).toEqual([0, 8, 16])
  expect(sizesFor('arm').offsetsof(of(bool, int64, bool).fields)).toEqual([0, 4, 12])
})

test('sizes are exact up to 63 bits, and -1 beyond', () => {
  const sizes = sizesFor('amd64')
  expect(sizes.exactSizeof(new ArrayType(bool, 2n ** 63n - 1n))).toBe(2n ** 63n - 1n)
  expect(sizes.sizeof(new ArrayType(int64, 2n ** 60n))).toBe(-1)
})

test('nesting does not use the stack', () => {
  let type = int64
  for (let level = 0; level < 50_000; level++) type = named('T', of(type))
  expect(sizesFor('amd64').sizeof(type)).toBe(8)
})

test('an unknown architecture has no sizes', () => {
  expect(sizesFor('z80')).toBeUndefined()
})
