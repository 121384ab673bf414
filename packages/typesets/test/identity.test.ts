import {
  Alias,
  ArrayType,
  anyType,
  basicTypes,
  Chan,
  Context,
  comparableType,
  instanceOf,
  MapType,
  Pointer,
  Slice,
  Struct,
  TypeName,
} from '@gotc/types'
import { hashType, identical, TypeMap } from '@gotc/typesets'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { field, func, iface, method, named, otherPackage, struct, typeParam, union } from '../../types/test/build'

const { int, string } = basicTypes

describe('on random types', () => {
  const [A, B, P] = [named('Same', int), named('Same', int), typeParam('P')]
  const Box = named('Box', struct(), [typeParam('T')])

  // Each form denotes a type that no other does, and `choose` picks one of the ways to spell it.
  const leaves = {
    byte: (choose) => (choose() ? basicTypes.byte : basicTypes.uint8),
    any: (choose) => (choose() ? anyType : iface()),
    A: () => A,
    B: () => B,
    P: () => P,
  }
  const composites = {
    slice: (x) => new Slice(x),
    pointer: (x) => new Pointer(x),
    array1: (x, choose) => new ArrayType(x, choose() ? 1 : 1n),
    array2: (x) => new ArrayType(x, 2),
    key: (x) => new MapType(x, int),
    element: (x) => new MapType(int, x),
    chan: (x) => new Chan('both', x),
    send: (x) => new Chan('send', x),
    field: (x) => struct(field('x', x)),
    foreignField: (x) => struct(field('x', x, otherPackage)),
    tagged: (x) => new Struct([field('x', x)], ['tag']),
    parameter: (x) => func([new Slice(x), int, int]),
    variadic: (x) => Object.assign(func([new Slice(x)]), { variadic: true }),
    slices: (x) => func([new Slice(x)]),
    result: (x) => func([], [x]),
    instance: (x) => instanceOf(Box, [x], new Context()),
    generic: (x, choose) => {
      const T = typeParam(choose() ? 'T' : 'U')
      return Object.assign(func([T, x]), { typeParams: [T] })
    },
    methods: (x, choose) => {
      const [first, second] = [method('A', func([x])), method('B')]
      return choose() ? iface(first, second) : iface(second, named('Embedded', iface(first)))
    },
    terms: (x, choose) => iface(choose() ? union(new Slice(x), int) : union(int, iface(new Slice(x)), int)),
  }
  const form = fc.tuple(
    fc.constantFrom(...Object.keys(leaves)),
    fc.array(fc.constantFrom(...Object.keys(composites)), { maxLength: 4 }),
  )
  const choices = fc.infiniteStream(fc.boolean())
  function spell([leaf, layers], stream) {
    const choose = () => stream.next().value
    const perhapsAlias = (type) => (choose() ? new Alias(new TypeName('Alias', null), type) : type)
    return layers.reduce((type, layer) => perhapsAlias(composites[layer](type, choose)), leaves[leaf](choose))
  }
  /** Forms that differ in one place at most, each spelled twice. */
  const family = fc
    .tuple(form, form, fc.nat(3), choices)
    .map(([[leaf, layers], [otherLeaf, otherLayers], place, stream]) => {
      const forms = [
        [leaf, layers],
        [otherLeaf, layers],
        [leaf, layers.toSpliced(place, 1, ...otherLayers.slice(0, 1))],
      ]
      return [...forms, ...forms].map((each) => ({ key: String(each), type: spell(each, stream) }))
    })
  const holds = (check) => fc.assert(fc.property(family, check), { seed: 1, numRuns: 1000 })

  test('identical is the equivalence of having the same form, and the hash respects it', () => {
    holds((members) => {
      for (const x of members) {
        for (const y of members) {
          expect(identical(x.type, y.type)).toBe(x.key === y.key)
          if (x.key === y.key) expect(hashType(x.type)).toBe(hashType(y.type))
        }
      }
    })
  })

  test('a TypeMap behaves as a Map keyed by form', () => {
    holds((members) => {
      const [map, model] = [new TypeMap(), new Map()]
      members.forEach(({ key, type }, index) => {
        expect([map.has(type), map.get(type)]).toEqual([model.has(key), model.get(key)])
        if (index === 3) expect(map.delete(type)).toBe(model.delete(key))
        else expect(map.set(type, index).size).toBe(model.set(key, index).size)
      })
      expect([...map].map(([, value]) => value)).toEqual([...model.values()])
    })
  })
})

test('tags and invalid types are overlooked on request', () => {
  const [plain, tagged] = [struct(field('x', int)), new Struct([field('x', int)], ['tag'])]
  expect(identical(plain, tagged, { ignoreTags: true })).toBe(true)
  const broken = struct(field('x', basicTypes.invalid))
  expect([identical(plain, broken), identical(plain, broken, { ignoreInvalid: true })]).toEqual([false, true])
})

test('the constraints of generic functions count', () => {
  const generic = (constraint) => Object.assign(func(), { typeParams: [typeParam('T', constraint)] })
  expect(identical(generic(anyType), generic(comparableType))).toBe(false)
})

test('comparison ends on interfaces that contain themselves', () => {
  const cyclic = (result) => {
    const type = named('I')
    type.rhs = iface(method('M', func([iface(type)], [result])))
    return type.underlying
  }
  expect([identical(cyclic(int), cyclic(int)), identical(cyclic(int), cyclic(string))]).toEqual([true, false])
})

test('shared parts are compared once', () => {
  const tower = () => Array.from({ length: 100 }).reduce((type) => new MapType(type, type), int)
  expect(new TypeMap().set(tower(), 1).get(tower())).toBe(1)
})
