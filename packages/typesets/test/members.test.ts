import { basicTypes, Context, instanceOf, Pointer, relativeTo, Slice } from '@gotc/types'
import { declaredMembers, lookupSelection, methodSet, Selection, selectionString } from '@gotc/typesets'
import { lookupIgnoringCase } from '@gotc/typesets/internal'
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
  typeParam,
} from '../../types/test/build'

const { int } = basicTypes
const Inner = named('Inner', struct(field('x', int)))
declare(Inner, 'Value', func([int]))
declare(Inner, 'hidden')
declare(new Pointer(Inner), 'Pointer')
const Outer = named('Outer', struct(field('y', int), embed(Inner)))
const names = (type) => Array.from(methodSet(type), ({ object }) => object.name)

test('the declared members of a type come shallowest first, through pointers too', () => {
  const expected = ['y', 'Inner', 'x', 'Value', 'hidden', 'Pointer']
  for (const type of [Outer, new Pointer(Outer), named('Ref', new Pointer(Outer))])
    expect(Array.from(declaredMembers(type), ({ name }) => name)).toEqual(expected)
})

test('only the method set of a pointer has the methods with pointer receivers', () => {
  expect(names(Outer)).toEqual(['Value', 'hidden'])
  expect(names(new Pointer(Outer))).toEqual(['Pointer', 'Value', 'hidden'])
  expect(names(new Pointer(new Pointer(Outer)))).toEqual([])
})

test('a method set is indexed, searched and printed', () => {
  const methods = methodSet(Outer)
  expect([methods.length, methods.at(-1).object.name, methods.at(2)]).toEqual([2, 'hidden', undefined])
  expect(methods.lookup('Value').index).toEqual([1, 0])
  expect(methods.lookup('hidden', pkg)).toBe(methods.at(1))
  expect(methods.lookup('hidden', otherPackage)).toBeUndefined()
  expect(String(methods)).toBe(
    'MethodSet {\n\tmethod (example.com/p.Outer) Value(int)\n\tmethod (example.com/p.Outer) hidden()\n}',
  )
  expect(String(methodSet(int))).toBe('MethodSet {}')
})

test('methods are ordered by the code points of their ids', () => {
  const type = iface(method('𐐀'), method('Ａ'), method('a', func(), otherPackage), method('a'), method('Z'))
  expect(Array.from(methodSet(type), ({ object }) => object.id)).toEqual([
    'Z',
    'example.com/p.a',
    'example.com/q.a',
    'Ａ',
    '𐐀',
  ])
})

test('a type that embeds ever larger instances of itself has a finite method set', () => {
  const [T, context] = [typeParam('T'), new Context()]
  const Growing = named('Growing', null, [T])
  Growing.rhs = struct(embed(new Pointer(instanceOf(Growing, [new Slice(T)], context))), embed(Inner))
  expect(names(instanceOf(Growing, [int], context))).toEqual(['Value', 'hidden'])
})

test('a selection depends on addressability and on the package that asks', () => {
  expect(lookupSelection(Outer, false, pkg, 'Pointer')).toBeUndefined()
  expect(lookupSelection(Outer, true, pkg, 'Pointer').kind).toBe('method')
  expect(lookupSelection(Outer, true, otherPackage, 'x')).toBeUndefined()
  expect(lookupIgnoringCase(Outer, true, 'X').object.name).toBe('x')
})

test('selections print as in go/types', () => {
  const show = (selection) => selectionString(selection, relativeTo(pkg))
  expect(show(lookupSelection(new Pointer(Outer), false, pkg, 'x'))).toBe('field (*Outer) x int')
  expect(show(new Selection('methodexpr', Outer, Inner.methods[0], [1, 0], false))).toBe(
    'method expr (Outer) Value(Outer, int)',
  )
})
