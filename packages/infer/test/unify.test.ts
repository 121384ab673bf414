import { unify } from '@gotc/infer'
import { expect, test } from 'vitest'
import { func, int, named, show, slice, string, typeParam } from './build'

const [T, U, V] = ['T', 'U', 'V'].map((name) => typeParam(name))
const Row = named('Row', slice(int))

function unified(x, y, options) {
  const result = unify(x, y, [T, U, V], options)
  return result && Object.fromEntries([...result].map((entry) => entry.map(show)))
}

test('parameters may occur on both sides, and are substituted into one another', () => {
  expect(unified(func([T, int]), func([slice(U), U]))).toEqual({ T: '[]int', U: 'int' })
})

test('parameters that only have to be equal map to the first of them', () => {
  expect(unified(func([U, V]), func([T, slice(U)]))).toEqual({ U: 'T', V: '[]T' })
})

test('types that cannot match have no result, and those that already do an empty one', () => {
  expect(unified(func([T, T]), func([int, string]))).toBeUndefined()
  expect(unified(slice(T), slice(T))).toEqual({})
})

test('no type contains itself', () => {
  expect(unified(T, slice(T))).toBeUndefined()
  expect(unified(func([T, U, T]), func([slice(T), slice(U), U]))).toBeUndefined()
})

test('other parameters are ordinary types', () => {
  expect(unify(T, int, [U])).toBeUndefined()
})

test.each([
  ['exact', undefined, undefined],
  ['assignable', { T: 'int' }, undefined],
  ['loose', { T: 'int' }, { T: 'int' }],
])('a defined type and a literal, in the mode %s', (mode, atTop, within) => {
  expect(unified(slice(T), Row, { mode })).toEqual(atTop)
  expect(unified(slice(slice(T)), slice(Row), { mode })).toEqual(within)
})
