import {
  ArrayType,
  anyType,
  basicTypes,
  Chan,
  comparableType,
  errorType,
  MapType,
  Pointer,
  relativeTo,
  Slice,
  Struct,
} from '@gotc/types'
import * as typesets from '@gotc/typesets'
import {
  assertable,
  assignable,
  convertible,
  implementsInterface,
  isComparable,
  isStrictlyComparable,
  missingMethod,
  missingMethods,
  satisfies,
  whyNotComparable,
  whyNotImplemented,
  whyNotSatisfied,
} from '@gotc/typesets'
import { hasNil } from '@gotc/typesets/internal'
import { expect, test } from 'vitest'
import {
  declare,
  embed,
  field,
  func,
  iface,
  method,
  named,
  otherPackage,
  pkg,
  struct,
  tilde,
  typeParam,
  union,
} from '../../types/test/build'

const { int, string, byte, float64, uintptr, unsafePointer, untypedNil, untypedInt } = basicTypes
const ints = new Slice(int)
const MyInt = named('MyInt', int)
const HasM = named('HasM', iface(method('M')))
const Counter = named('Counter', int)
declare(new Pointer(Counter), 'M')
const among = (...terms) => typeParam('P', union(...terms))
const worded = (reason) => reason(relativeTo(pkg))

test('the exported names', () => {
  expect(Object.keys(typesets).sort()).toMatchSnapshot()
})

test.each([
  ['identical types', ints, new Slice(int), true, true],
  ['a literal and a defined type', ints, named('Ints', ints), true, true],
  ['two named types', int, MyInt, false, true],
  ['an implementation', new Pointer(Counter), HasM, true, true],
  ['a method with a pointer receiver', Counter, HasM, false, false],
  ['a channel that is narrowed', new Chan('both', int), new Chan('send', int), true, true],
  ['a channel that is widened', new Chan('send', int), new Chan('both', int), false, false],
  ['nil and a slice', untypedNil, ints, true, true],
  ['nil and a number', untypedNil, int, false, false],
  ['an untyped number', untypedInt, float64, true, true],
  ['numbers', float64, int, false, true],
  ['an integer and a string', int, string, false, true],
  ['a float and a string', float64, string, false, false],
  ['a string and bytes', string, new Slice(byte), false, true],
  ['pointers to like types', new Pointer(int), new Pointer(MyInt), false, true],
  ['structs that differ in tags', struct(field('x', int)), new Struct([field('x', int)], ['tag']), false, true],
  ['a slice and an array', ints, new ArrayType(int, 2), false, true],
  ['unsafe.Pointer and uintptr', unsafePointer, uintptr, false, true],
  ['a literal and a type parameter', ints, among(tilde(ints)), true, true],
  ['a type parameter of numbers', among(int, float64), int, false, true],
  ['a type parameter with one misfit', among(int, string), int, false, false],
])('assignability and convertibility of %s', (_, source, target, ...expected) => {
  expect([assignable(source, target), convertible(source, target)]).toEqual(expected)
})

test('the language version decides what converts and satisfies', () => {
  expect([19, 20].map((minorVersion) => convertible(ints, new ArrayType(int, 2), { minorVersion }))).toEqual([
    false,
    true,
  ])
  expect([19, 20].map((minorVersion) => satisfies(anyType, comparableType, { minorVersion }))).toEqual([false, true])
  expect(implementsInterface(anyType, comparableType)).toBe(false)
})

test.each([
  ['a number', MyInt, true, true, false],
  ['a pointer', new Pointer(ints), true, true, true],
  ['a map', new MapType(int, int), false, false, true],
  ['an array of functions', new ArrayType(func(), 0), false, false, false],
  ['an interface', anyType, true, false, true],
  ['a struct with an interface', struct(field('x', anyType)), true, false, false],
  ['an unconstrained type parameter', typeParam('P'), false, false, false],
  ['a comparable type parameter', typeParam('P', comparableType), true, true, false],
  ['a type parameter of slices and pointers', among(ints, new Pointer(int)), false, false, true],
])('whether %s is comparable, strictly so, and has nil', (_, type, ...expected) => {
  expect([isComparable(type), isStrictlyComparable(type), hasNil(type)]).toEqual(expected)
})

test('reasons are in the words of Go', () => {
  expect(worded(whyNotImplemented(Counter, HasM))).toBe(
    'Counter does not implement HasM (method M has pointer receiver)',
  )
  expect(worded(whyNotSatisfied(MyInt, named('C', iface(int))))).toBe(
    'MyInt does not satisfy C (possibly missing ~ for int in C)',
  )
  expect(worded(whyNotComparable(struct(field('x', ints))))).toBe('struct containing []int cannot be compared')
})

test('an assertion needs an interface, and a type that could be in it', () => {
  expect([new Pointer(Counter), errorType, Counter].map((target) => assertable(HasM, target))).toEqual([
    true,
    true,
    false,
  ])
  expect([int, typeParam('P')].map((source) => assertable(source, int))).toEqual([false, false])
})

test('missingMethods lists every way in which a type falls short', () => {
  const [left, right] = [named('Left', int), named('Right', int)]
  const type = named('T', struct(embed(left), embed(right), field('C', func())))
  for (const side of [left, right]) declare(side, 'A')
  declare(new Pointer(type), 'B')
  declare(type, 'D', func([int]))
  for (const name of ['e', 'Fine', 'hidden']) declare(type, name)
  const target = iface(
    ...['A', 'B', 'C', 'D', 'E', 'Fine', 'G'].map((name) => method(name)),
    method('hidden', func(), otherPackage),
  )
  const mismatches = missingMethods(type, target)
  expect(mismatches.map(({ method, problem, found }) => [method.name, problem, found?.name])).toEqual([
    ['A', 'ambiguous', undefined],
    ['B', 'pointerReceiver', undefined],
    ['C', 'field', undefined],
    ['D', 'wrongType', 'D'],
    ['E', 'wrongCase', 'e'],
    ['G', 'missing', undefined],
    ['hidden', 'unexported', 'hidden'],
  ])
  expect(missingMethod(type, target)).toEqual(mismatches[0])
  expect(missingMethods(type, target, { matches: () => true })).toHaveLength(mismatches.length - 1)
  expect(missingMethods(new Pointer(Counter), HasM)).toEqual([])
})
