import { Alias, anyType, basicTypes, Context, comparableType, MapType, relativeTo, Slice, TypeName } from '@gotc/types'
import { identical, instantiate, TypeArgumentError } from '@gotc/typesets'
import { expect, test } from 'vitest'
import { func, iface, named, pkg, tilde, typeParam, union } from '../../types/test/build'

const { int, string } = basicTypes
const [K, V] = [typeParam('K', comparableType), typeParam('V')]
const Table = named('Table', new MapType(K, V), [K, V])

function failureOf(...call) {
  try {
    return instantiate(...call)
  } catch (error) {
    return error
  }
}

test('types, aliases and functions give instances of their own kind', () => {
  const alias = new Alias(new TypeName('List', null, pkg), new Slice(V), [V])
  const signature = Object.assign(func([K], [V]), { typeParams: [K, V] })
  const instances = [
    instantiate(Table, [string, int]),
    instantiate(alias, [int]),
    instantiate(signature, [string, int]),
  ]
  expect(instances.map(({ kind, underlying }) => `${kind} ${underlying}`)).toEqual([
    'Named map[string]int',
    'Alias []int',
    'Signature func(string) int',
  ])
})

test('instances are shared within a context, and identical across contexts', () => {
  const context = new Context()
  const shared = instantiate(Table, [string, int], { context })
  expect(instantiate(Table, [string, int], { context })).toBe(shared)
  expect(instantiate(Table, [string, int])).not.toBe(shared)
  expect(identical(instantiate(Table, [string, int]), shared)).toBe(true)
})

test('the list of arguments stays the caller’s', () => {
  const typeArguments = [string, int]
  const instance = instantiate(Table, typeArguments)
  typeArguments.reverse()
  expect(String(instance.underlying)).toBe('map[string]int')
})

test('a constraint may mention the other parameters, and its failure names the argument', () => {
  const Sorted = named('Sorted', int, [V, typeParam('S', iface(union(tilde(new Slice(V)))))])
  const Ints = named('Ints', new Slice(int))
  expect(String(instantiate(Sorted, [int, Ints]))).toBe('example.com/p.Sorted[int, example.com/p.Ints]')
  const error = failureOf(Sorted, [string, Ints])
  expect(error).toBeInstanceOf(TypeArgumentError)
  expect(error.index).toBe(1)
  expect(error.message).toMatch(/^example.com\/p.Ints does not satisfy/)
  expect(error.reason(relativeTo(pkg))).toBe('Ints does not satisfy interface{~[]string} (Ints missing in ~[]string)')
})

test('a wrong count names the first missing or surplus argument', () => {
  expect([[], [int], [int, int, int]].map((typeArguments) => failureOf(Table, typeArguments).index)).toEqual([0, 1, 2])
})

test('an interface satisfies comparable from Go 1.20', () => {
  expect(instantiate(Table, [anyType, int]).origin).toBe(Table)
  expect(failureOf(Table, [anyType, int], { rules: { minorVersion: 19 } }).message).toContain('go1.20')
})

test.each([int, named('T', int), func(), instantiate(Table, [int, int])].map((type) => [String(type), type]))(
  '%s is not generic',
  (_, type) => {
    expect(() => instantiate(type, [int, int])).toThrow(TypeError)
  },
)
