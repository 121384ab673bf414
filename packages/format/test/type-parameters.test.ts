import { format } from '@gotc/format'
import { expect, test } from 'vitest'

test.each([
  ['P *(~int | string)', ''],
  ['P *T | ([]int | C)', ''],
  ['P *(D | E)', ','],
])('the lone type parameter %s has a comma only if it could be the length of an array', (parameter, comma) => {
  expect(format(`type A[${parameter},] int\n`).text).toBe(`type A[${parameter}${comma}] int\n`)
})
