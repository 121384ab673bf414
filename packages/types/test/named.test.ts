import {
  Alias,
  ArrayType,
  BasicInfo,
  basicTypes,
  Chan,
  Context,
  defaultType,
  instanceOf,
  isBasic,
  isInterface,
  isValid,
  MapType,
  Pointer,
  relativeTo,
  Slice,
  Struct,
  Substitution,
  TypeName,
  typeString,
  unalias,
} from '@gotc/types'
import { componentTypes, isGeneric, isNamedType, partsOf, widerUntyped } from '@gotc/types/internal'
import { describe, expect, test, vi } from 'vitest'
import { declare, field, func, iface, method, named, otherPackage, pkg, struct, tilde, typeParam, union } from './build'

const { int, string, invalid } = basicTypes
const show = (type) => typeString(type, relativeTo(pkg))

describe('defined types', () => {
  test('the underlying type is at the end of a chain of any length', () => {
    let type = named('T', int)
    for (let link = 0; link < 50_000; link++) type = named('T', new Alias(new TypeName('A', null), type))
    expect(type.underlying).toBe(int)
  })

  test('an incomplete type is invalid until its declaration is done', () => {
    const inner = named('Inner')
    const outer = named('Outer', inner)
    expect([outer.isComplete, outer.underlying]).toEqual([false, invalid])
    inner.rhs = string
    expect([outer.isComplete, outer.underlying]).toEqual([true, string])
  })

  test('a circle of declarations is invalid', () => {
    const first = named('A')
    first.rhs = named('B', first)
    expect(first.underlying).toBe(invalid)
  })

  test.each(['underlying', 'methods', 'typeParams'])('a deferred type loads once, for its %s', (property) => {
    const type = named('T')
    const load = vi.fn((self) => {
      self.rhs = int
    })
    type.defer(load)
    expect(type.object.type).toBe(type)
    expect(load).not.toHaveBeenCalled()
    expect(type[property]).toBe(type[property])
    expect(load).toHaveBeenCalledOnce()
  })
})

describe('instances', () => {
  /** `type List[T any] struct{ next *List[<next>] }` with `func (*List[E]) Push(E)`. */
  function list(next = (parameter) => parameter) {
    const [T, E] = [typeParam('T'), typeParam('E')]
    const List = named('List', null, [T])
    List.rhs = struct(field('next', new Pointer(instanceOf(List, [next(T)], new Context()))))
    declare(new Pointer(List), 'Push', func([E])).signature.receiverTypeParams = [E]
    return List
  }
  const nextOf = (instance) => instance.underlying.fields[0].type.element

  test('a context gives one instance for arguments that are spelled alike', () => {
    const [List, context] = [list(), new Context()]
    const instance = instanceOf(List, [new Slice(int)], context)
    expect(instanceOf(List, [new Slice(int)], context)).toBe(instance)
    expect(instanceOf(List, [new Slice(int)], new Context())).not.toBe(instance)
    expect(instance.origin).toBe(List)
  })

  test('a context never confuses two types', () => {
    const [List, context] = [list(), new Context()]
    const different = [
      ...[named('T', int), named('T', int), typeParam('T'), typeParam('T')],
      ...[new Slice(int), new Pointer(int), new ArrayType(int, 2n ** 60n), new ArrayType(int, 2n ** 60n + 1n)],
      ...[new Chan('send', int), new Chan('both', int), new MapType(int, string), new MapType(string, int)],
      ...[struct(field('x', int)), struct(field('x', int, otherPackage)), new Struct([field('x', int)], ['tag'])],
      ...[func([int]), func([], [int]), iface(union(int)), iface(union(tilde(int))), iface(method('M')), iface()],
    ]
    expect(new Set(different.map((type) => instanceOf(List, [type], context))).size).toBe(different.length)
  })

  test('a recursive instance refers to itself', () => {
    const instance = instanceOf(list(), [int], new Context())
    expect(nextOf(instance)).toBe(instance)
  })

  test('an ever-growing generic expands only as far as it is read', () => {
    const instance = instanceOf(
      list((T) => new Slice(T)),
      [int],
      new Context(),
    )
    expect(show(nextOf(nextOf(nextOf(instance))))).toBe('List[[][][]int]')
  })

  test('methods are substituted and remember their origin', () => {
    const List = list()
    const instance = instanceOf(List, [string], new Context())
    expect(String(instance.methods[0])).toBe('func (*example.com/p.List[string]).Push(string)')
    expect(instance.methods[0]).toBe(instance.methodAt(0))
    expect(instance.methods[0].origin).toBe(List.methods[0])
    expect(() => instance.addMethod(method('M'))).toThrow('cannot add a method')
  })

  test('making an instance does not load its origin', () => {
    const origin = named('T')
    const load = vi.fn()
    origin.defer(load)
    instanceOf(origin, [int], new Context())
    expect(load).not.toHaveBeenCalled()
  })

  test('aliases and functions are instantiated too', () => {
    const T = typeParam('T')
    const alias = new Alias(new TypeName('Set', null, pkg), new MapType(T, struct()), [T])
    const instance = instanceOf(alias, [int], new Context())
    expect([show(instance), show(unalias(instance))]).toEqual(['Set[int]', 'map[int]struct{}'])
    expect([isGeneric(alias), isGeneric(instance)]).toEqual([true, false])
    const identity = Object.assign(func([T], [T]), { typeParams: [T] })
    expect(show(instanceOf(identity, [int], new Context()))).toBe('func(int) int')
  })
})

describe('substitution', () => {
  const T = typeParam('T')
  const apply = (type) => new Substitution([T], [int], new Context()).apply(type)

  test('reaches into every kind of type', () => {
    const type = func(
      [new MapType(T, new Chan('send', T)), new ArrayType(T, 2)],
      [iface(method('M', func([T])), union(tilde(new Slice(T))))],
    )
    expect(show(apply(type))).toBe('func(map[int]chan<- int, [2]int) interface{M(int); ~[]int}')
  })

  test('keeps what it does not change', () => {
    const type = struct(field('x', new Slice(typeParam('T'))))
    expect(apply(type)).toBe(type)
  })

  test('keeps shared parts shared, rather than copy them along every path', () => {
    let type = T
    for (let level = 0; level < 100; level++) type = new MapType(type, type)
    const parts = partsOf(apply(type))
    expect(parts).not.toContain(T)
    expect(parts.length).toBeLessThan(200)
  })
})

test('predicates tell a type parameter from its constraint', () => {
  const parameter = typeParam('P', union(tilde(int)))
  expect([isInterface(parameter), isInterface(parameter.underlying)]).toEqual([false, true])
  expect([named('T', int), parameter].map((type) => isBasic(type, BasicInfo.Integer))).toEqual([true, false])
  expect([int, parameter, new Slice(int)].map(isNamedType)).toEqual([true, true, false])
  expect([int, new Alias(new TypeName('A', null), invalid)].map(isValid)).toEqual([true, false])
  expect(componentTypes(new MapType(int, string))).toEqual([int, string])
})

test('untyped kinds have defaults, and numeric ones mix', () => {
  const { untypedInt, untypedRune, untypedFloat, untypedNil, untypedString } = basicTypes
  expect([untypedRune, untypedFloat, untypedNil].map(defaultType).join()).toBe('rune,float64,untyped nil')
  expect(widerUntyped(untypedRune, untypedInt)).toBe(untypedRune)
  expect(widerUntyped(untypedString, untypedInt)).toBeNull()
})
