import { infer, traceInference, unify } from '@gotc/infer'
import { anyType, Chan, Context, Substitution } from '@gotc/types'
import { assignable, identical } from '@gotc/typesets'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  func,
  int,
  named,
  pointer,
  problem,
  show,
  slice,
  solve,
  string,
  typeParam,
  untypedFloat,
  untypedInt,
  untypedRune,
  untypedString,
} from './build'

const [T, U] = [typeParam('T'), typeParam('U')]
const Row = named('Row', slice(int))
const RUNS = { numRuns: 2000 }

// Within a family the types are close enough to one another for inference to succeed often.
const FAMILIES = [
  [slice(int), Row, named('Column', slice(int))],
  [new Chan('both', int), new Chan('receive', int), new Chan('send', int), named('Pipe', new Chan('both', int))],
  [int, named('ID', int), untypedInt, untypedRune, untypedFloat, untypedString],
  [anyType, named('Anything', anyType), string],
]
const SHAPES = [(type) => type, slice, pointer, (type) => func([type])]

/** The pairs of a call, and the same in another order. */
const calls = (shapes) =>
  fc.constantFrom(...FAMILIES).chain((family) => {
    const pair = fc
      .tuple(fc.constantFrom(...shapes), fc.constantFrom(T, U), fc.constantFrom(...family))
      .map(([shape, parameter, type]) =>
        show(type).startsWith('untyped') ? [parameter, type] : [shape(parameter), shape(type)],
      )
    return fc
      .array(pair, { minLength: 2, maxLength: 5 })
      .chain((pairs) => fc.tuple(fc.constant(pairs), fc.shuffledSubarray(pairs, { minLength: pairs.length })))
  })

/** The type arguments with which the call is valid, if there are any. */
function outcome(pairs) {
  const typeParams = [T, U].filter((unknown) => pairs.some(([parameter]) => show(parameter).includes(show(unknown))))
  const result = infer(problem(typeParams, pairs))
  if (!result.ok) return undefined
  const substitution = new Substitution(typeParams, result.typeArguments, new Context())
  const isValid = pairs.every(([parameter, type]) => assignable(type, substitution.apply(parameter)))
  return isValid ? result.typeArguments.map(show) : undefined
}

test('the type arguments never depend on the order of the arguments', () => {
  const bothValid = fc.property(calls(SHAPES), ([pairs, shuffled]) => {
    const [first, second] = [outcome(pairs), outcome(shuffled)]
    fc.pre(first !== undefined && second !== undefined)
    expect(second).toEqual(first)
  })
  fc.assert(bothValid, RUNS)
})

test('nor does validity, where each parameter is a plain type parameter', () => {
  const plain = fc.property(calls(SHAPES.slice(0, 1)), ([pairs, shuffled]) => {
    expect(outcome(shuffled)).toEqual(outcome(pairs))
  })
  fc.assert(plain, RUNS)
})

test('as in Go, an element type must equal what is known by then, so there order can decide validity', () => {
  const pairs = [
    [slice(T), slice(Row)],
    [T, slice(int)],
  ]
  expect(solve([T], pairs)).toEqual(['Row'])
  expect(solve([T], pairs.toReversed())).toBe('argument')
})

test('tracing does not change the result', () => {
  const same = fc.property(calls(SHAPES), ([pairs]) => {
    const summary = (result) =>
      result.ok ? result.typeArguments.map(show) : [result.failure.kind, result.failure.index]
    expect(summary(traceInference(problem([T, U], pairs)).result)).toEqual(summary(infer(problem([T, U], pairs))))
  })
  fc.assert(same, RUNS)
})

test('exact unification is symmetric, and its result makes the two types identical', () => {
  const { type } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(T, U, int, Row),
      tie('type').map(slice),
      fc.tuple(tie('type'), tie('type')).map((params) => func(params)),
    ),
  }))
  const sound = fc.property(type, type, (x, y) => {
    const result = unify(x, y, [T, U])
    expect(unify(y, x, [T, U]) === undefined).toBe(result === undefined)
    fc.pre(result !== undefined)
    const substitution = new Substitution([...result.keys()], [...result.values()], new Context())
    expect(identical(substitution.apply(x), substitution.apply(y))).toBe(true)
  })
  fc.assert(sound, RUNS)
})
