import { expect, test } from 'vitest'
import { buildCases } from './cases'
import { check, marksOf } from './modules'

test.each(buildCases())('$name', ({ files, env, tests, marks, outcome }) => {
  const { diagnostics, failures } = check(files, env, { tests })
  expect(failures.map(({ kind }) => kind)).toEqual(outcome === 'fails' ? ['module'] : [])
  expect(marksOf(diagnostics)).toEqual(marks)
})
