import { EXPERIMENTS } from '@gotc/checker'
import { expect, test } from 'vitest'
import { EXPERIMENT_EXAMPLES } from '../src/examples/experiments'
import { LANGUAGE_EXAMPLES } from '../src/examples/language'
import { EXPERIMENT_SWITCHES } from '../src/workspace/experiments'
import { checker } from './support'

const examples = [...LANGUAGE_EXAMPLES, ...EXPERIMENT_EXAMPLES]

/** What each example is there to show: its problems, each as a code and the text that is underlined. */
const PROBLEMS = {
  Welcome: [],
  'A failed inference': ['CannotInferTypeArgs limit', 'CannotInferTypeArgs Zero()'],
  'A type cycle': ['InvalidDeclCycle Employee'],
  'Recursive generics': ['InvalidInstanceCycle T'],
  'Type sets': ['InvalidTypeArg Larger(1, 2)'],
  'Several packages': ['MissingFieldOrMethod radius'],
  'Language versions': ['UnsupportedFeature min', 'InvalidRangeExpr 3', 'InvalidRangeExpr countdown'],
  'Vet findings': ['assign account.Balance = account.Balance', 'printf %d'],
  yieldbool: [],
  tildenamed: [],
  comparablefields: ['InvalidTypeArg any'],
  complexparams: [],
  tuples: [],
}

/** The first problem of each experiment's example once its switch is off. */
const WITHOUT_EXPERIMENT = {
  yieldbool: 'InvalidRangeExpr Countdown',
  tildenamed: 'InvalidUnion ~Point',
  comparablefields: undefined,
  complexparams: 'InvalidReal z',
  tuples: 'SyntaxError',
}

async function problemsOf(workspace) {
  checker.load(workspace)
  const problems = await checker.problems()
  return problems.map(({ code, location: { file, from, to } }) => {
    const { text } = workspace.files.find(({ name }) => name === file)
    return `${code} ${text.slice(from, to)}`.trim()
  })
}

test.each(examples)('$title has the problems that it is meant to show', async ({ title, workspace }) => {
  expect(await problemsOf(workspace)).toEqual(PROBLEMS[title])
})

test.each(examples)('$title starts where its panel has something to show', async ({ workspace, startAt, panel }) => {
  const [{ name, text }] = workspace.files
  const from = text.indexOf(startAt)
  expect(from).toBeGreaterThan(0)
  checker.load(workspace)
  const { instantiations, typeSets, tree } = await checker.inspect({ file: name, from, to: from })
  expect({ inference: instantiations, 'type-set': typeSets, syntax: tree }[panel]).not.toEqual([])
  expect(tree.find((row) => row.current).kind).not.toBe('File')
})

test.each(EXPERIMENT_EXAMPLES)('$title gets another verdict with its switch off', async ({ title, workspace }) => {
  expect((await problemsOf({ ...workspace, experiments: [] }))[0]).toBe(WITHOUT_EXPERIMENT[title])
})

test('each experiment of the checker has a switch and an example', () => {
  const names = [...EXPERIMENTS].sort()
  expect(EXPERIMENT_SWITCHES.map(({ name }) => name).sort()).toEqual(names)
  expect(EXPERIMENT_EXAMPLES.flatMap(({ workspace }) => workspace.experiments).sort()).toEqual(names)
})
