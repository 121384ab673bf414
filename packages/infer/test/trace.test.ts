import { traceInference } from '@gotc/infer'
import { expect, test } from 'vitest'
import {
  declare,
  func,
  iface,
  int,
  method,
  named,
  pointer,
  problem,
  show,
  slice,
  string,
  tilde,
  typeParam,
  untypedFloat,
  untypedInt,
} from './build'

const [T, U] = [typeParam('T'), typeParam('U')]
const Row = named('Row', slice(int))
declare(Row, 'Name', func([], [string]))

const arrow = ({ typeParam, type, previous }) =>
  `${show(typeParam)} ➞ ${show(type)}${previous ? ` (was ${show(previous)})` : ''}`

function lines(...parts) {
  return traceInference(problem(...parts)).steps.map((step) => {
    if (!step.bindings) return `${step.kind}: ${arrow(step)}`
    const conflicts = step.conflicts.map(([x, y]) => `${show(x)} ≢ ${show(y)}`)
    return [`${step.kind}: ${show(step.left)} ≡ ${show(step.right)}`, ...step.bindings.map(arrow), ...conflicts].join(
      '; ',
    )
  })
}

test('arguments, then constraints, each told once', () => {
  const S = typeParam('S', iface([method('Name', func([], [U]))], tilde(slice(T))))
  expect(
    lines(
      [S, T, U],
      [
        [S, slice(int)],
        [S, Row],
      ],
    ),
  ).toEqual([
    'argument: S ≡ []int; S ➞ []int',
    'argument: S ≡ Row; S ➞ Row (was []int)',
    'coreType: Row ≡ []T; T ➞ int',
    'method: func() string ≡ func() U; U ➞ string',
  ])
})

test('bindings that need no equation', () => {
  const P = typeParam('P', iface([], pointer(U)))
  expect(
    lines(
      [T, U, P],
      [
        [U, untypedInt],
        [U, untypedFloat],
      ],
      { typeArguments: [string] },
    ),
  ).toEqual(['written: T ➞ string', 'onlyType: P ➞ *U', 'default: U ➞ float64', 'substitution: P ➞ *float64 (was *U)'])
})

test('a parameter of a generic argument joins another', () => {
  expect(lines([T], [[func([T, int]), func([U, U], [], [U])]])).toEqual([
    expect.stringMatching(/^argument: func\(T, int\) ≡ func.*\(U, U\); T ➞ U; U ➞ int$/),
  ])
})

test('the step that fails leads down to the cause', () => {
  expect(
    lines(
      [T],
      [
        [T, int],
        [slice(T), slice(string)],
      ],
    ).at(-1),
  ).toBe('argument: []T ≡ []string; []T ≢ []string; T ≢ string; int ≢ string')
})

test('what was found is kept after a failure', () => {
  const { result, typeParams, found } = traceInference(problem([T, U], [[T, int]]))
  expect([result.ok, typeParams, found]).toEqual([false, [T, U], [int, null]])
})
