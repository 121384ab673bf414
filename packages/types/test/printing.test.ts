import {
  ArrayType,
  anyType,
  basicTypes,
  Chan,
  Const,
  comparableType,
  fullName,
  Label,
  MapType,
  objectString,
  Package,
  PkgName,
  Pointer,
  relativeTo,
  Signature,
  Slice,
  Struct,
  signatureString,
  Tuple,
  typeString,
  universe,
  unsafePackage,
  Var,
} from '@gotc/types'
import { MAX_TYPE_STRING_LENGTH } from '@gotc/types/internal'
import { expect, test } from 'vitest'
import { declare, embed, field, func, iface, method, named, otherPackage, pkg, tilde, typeParam, union } from './build'

const { int, string, byte } = basicTypes
const T = named('T', int)
const variadic = new Signature([new Var('a', int), new Var('rest', new Slice(string))], [new Var('n', int)], true)

test.each([
  ['unsafe.Pointer', basicTypes.unsafePointer],
  ['[9007199254740993]byte', new ArrayType(byte, 2n ** 53n + 1n)],
  ['map[string][]*example.com/p.T', new MapType(string, new Slice(new Pointer(T)))],
  ['chan (<-chan int)', new Chan('both', new Chan('receive', int))],
  ['chan<- chan int', new Chan('send', new Chan('both', int))],
  ['struct{x int "json:\\"x\\""; example.com/p.T}', new Struct([field('x', int), embed(T)], ['json:"x"'])],
  ['func(a int, rest ...string) (n int)', variadic],
  ['func() (int, any)', func([], [int, anyType])],
  ['(n int)', new Tuple(variadic.results)],
  ['interface{M(); ~int | string}', iface(method('M'), union(tilde(int), string))],
  [
    'example.com/p.G[A, B any, C comparable]',
    named('G', int, [typeParam('A'), typeParam('B'), typeParam('C', comparableType)]),
  ],
])('the type %s', (text, type) => {
  expect(String(type)).toBe(text)
})

test.each([
  ['field x int', field('x', int)],
  ['const c untyped int', new Const('c', basicTypes.untypedInt)],
  ['func (*example.com/p.T).M()', declare(new Pointer(T), 'M')],
  ['type parameter P any', typeParam('P').object],
  ['package q ("example.com/q")', new PkgName('q', otherPackage)],
  ['label L', new Label('L', null)],
  ['builtin unsafe.Sizeof', unsafePackage.scope.lookup('Sizeof')],
  ['type error interface{Error() string}', universe.lookup('error')],
  ['nil', universe.lookup('nil')],
])('the object %s', (text, object) => {
  expect(String(object)).toBe(text)
})

test('a qualifier decides how packages are written', () => {
  const home = new Package('example.com/home', 'home')
  const variable = new Var('v', T, 'package', home)
  home.scope.insert(variable)
  expect(objectString(variable)).toBe('var example.com/home.v example.com/p.T')
  expect(objectString(variable, relativeTo(home))).toBe('var v example.com/p.T')
  expect(typeString(T, ({ name }) => name)).toBe('p.T')
  expect(typeString(basicTypes.unsafePointer, ({ name }) => `Q_${name}`)).toBe('Q_unsafe.Pointer')
  expect(typeString(basicTypes.unsafePointer, relativeTo(unsafePackage))).toBe('Pointer')
  expect(fullName(T.methods[0], relativeTo(pkg))).toBe('(*T).M')
  expect(signatureString(variadic, undefined, { parameterNames: false })).toBe('(int, ...string) (int)')
})

test('printing ends on types that are exponentially long or very deep', () => {
  let [wide, deep] = [int, int]
  for (let level = 0; level < 100; level++) wide = new MapType(wide, wide)
  for (let level = 0; level < 100_000; level++) deep = new Slice(deep)
  expect(String(wide)).toHaveLength(MAX_TYPE_STRING_LENGTH + 1)
  expect(String(deep)).toMatch(/^(\[\])+…$/)
})
