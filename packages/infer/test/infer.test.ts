import * as api from '@gotc/infer'
import { Chan } from '@gotc/types'
import { describe, expect, test } from 'vitest'
import {
  declare,
  float64,
  func,
  iface,
  int,
  method,
  named,
  pointer,
  problem,
  show,
  slice,
  solve,
  string,
  tilde,
  typeParam,
  untypedFloat,
  untypedInt,
  untypedNil,
  untypedString,
} from './build'

const [T, U] = [typeParam('T'), typeParam('U')]
const Row = named('Row', slice(int))
const Box = named('Box', string)
declare(Box, 'Get', func([], [string]))
declare(pointer(Box), 'Set', func([string]))

test('the exported names', () => {
  expect(Object.keys(api).sort()).toEqual(['infer', 'traceInference', 'unify'])
})

/** A call of a function whose parameters all have the type T. */
const eachAsT = (...types) =>
  solve(
    [T],
    types.map((type) => [T, type]),
  )

describe('typed arguments', () => {
  test('are matched with their parameters part by part', () => {
    expect(solve([T, U], [[func([T], [slice(U)]), func([int], [slice(string)])]])).toEqual(['int', 'string'])
  })

  test('must agree', () => {
    const { failure } = api.infer(
      problem(
        [T],
        [
          [T, int],
          [slice(T), slice(string)],
        ],
      ),
    )
    expect([failure.kind, failure.index, show(failure.inferred)]).toEqual(['argument', 1, '[]int'])
  })

  test('give the most specific type', () => {
    expect(eachAsT(slice(int), Row)).toEqual(['Row'])
    expect(eachAsT(new Chan('both', int), new Chan('receive', int))).toEqual(['<-chan int'])
  })

  test('match a literal through their underlying type, but only at the top', () => {
    expect(solve([T], [[slice(T), Row]])).toEqual(['int'])
    expect(solve([T], [[slice(slice(T)), slice(Row)]])).toBe('argument')
  })

  test('match an interface by their methods since go1.21', () => {
    const pairs = [[iface([method('Get', func([], [T]))]), Box]]
    expect(solve([T], pairs)).toEqual(['string'])
    expect(solve([T], pairs, { minorVersion: 20 })).toBe('argument')
  })

  test('may mention the very parameters that are solved for, as in a recursive call', () => {
    expect(
      solve(
        [T, U],
        [
          [T, slice(U)],
          [U, T],
        ],
      ),
    ).toEqual(['[]U', 'T'])
  })

  test('may be one generic function twice, with two instances', () => {
    const identity = func([U], [U], [U])
    const result = api.infer(
      problem(
        [T],
        [
          [func([int], [T]), identity],
          [func([string], [string]), identity],
        ],
      ),
    )
    expect([result.typeArguments, ...result.ofArguments].map((types) => types.map(show))).toEqual([
      ['int'],
      ['int'],
      ['string'],
    ])
  })
})

describe('constraints', () => {
  test('tell through their core type', () => {
    const S = typeParam('S', tilde(slice(T)))
    expect(solve([S, T], [[S, Row]])).toEqual(['Row', 'int'])
    expect(solve([S, T], [[S, int]])).toBe('constraint')
    expect(solve([S, T], [[T, int]])).toBe('undetermined')
  })

  test('tell through their methods', () => {
    const G = typeParam('G', iface([method('Get', func([], [T]))]))
    expect(solve([G, T], [[G, Box]])).toEqual(['Box', 'string'])
    expect(solve([G, T], [[G, Row]])).toBe('constraint')
  })

  test('do not look for methods in a type that still mentions unknowns', () => {
    const setter = (argument) => typeParam('P', iface([method('Set', func([argument]))], pointer(T)))
    expect(solve([T, setter(string)], [], { typeArguments: [Box] })).toEqual(['Box', '*Box'])
    expect(solve([T, setter(string)], [], { typeArguments: [Row] })).toEqual(['Row', '*Row'])
    expect(solve([T, setter(U), U], [], { typeArguments: [Box] })).toBe('undetermined')
  })

  test('cannot make a type contain itself', () => {
    const A = typeParam('A')
    A.constraint = iface([], pointer(A))
    expect(solve([A], [])).toBe('undetermined')
  })
})

describe('untyped arguments', () => {
  test('give the default type of the widest', () => {
    expect(eachAsT(untypedInt, untypedFloat)).toEqual([show(float64)])
  })

  test('yield to typed ones', () => {
    expect(eachAsT(untypedFloat, int)).toEqual(['int'])
  })

  test('must mix', () => {
    expect(eachAsT(untypedInt, untypedString)).toBe('untyped')
  })

  test('tell nothing if they are nil', () => {
    expect(eachAsT(untypedNil)).toBe('undetermined')
  })
})
