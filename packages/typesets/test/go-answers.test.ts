import { readFileSync } from 'node:fs'
import { check } from '@gotc/checker'
import { load } from '@gotc/loader'
import { nodeHost } from '@gotc/loader/node'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { answers } from './support/answers'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

test('method sets, lookup, layout and strings are those of go/types', () => {
  const { package: pkg, diagnostics } = check('members', [parseFile('members.go', read('fixtures/members.go'))])
  expect(diagnostics).toEqual([])
  expect(`${[...answers(pkg)].join('\n')}\n`).toBe(read('fixtures/members.txt'))
})

test.runIf(process.env.GO_ANSWERS)('so are they for the packages recorded in GO_ANSWERS', () => {
  const recording = readFileSync(process.env.GO_ANSWERS, 'utf8')
  const expected = recording.trimEnd().split('\n')
  const paths = [...recording.matchAll(/^package (.*)$/gm)].map((match) => match[1])
  const { packages } = load(paths, nodeHost())
  const actual = paths.flatMap((path) => [...answers(packages.find(({ node }) => node.id === path).package)])
  const differences = expected.flatMap((go, index) => (go === actual[index] ? [] : { go, gotc: actual[index] }))
  expect(differences.slice(0, 20)).toEqual([])
  expect(actual.length).toBe(expected.length)
})
