import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { project, records } from './support/project'

const EMBEDDING = { 'a.go': 'package a\nimport "embed"\n//go:embed web\nvar Web embed.FS\n', 'web/.keep': '' }

const codes = ({ stdout }) => records(stdout).map(({ code }) => code)

test('without --build the answer is that of go/types, and the rules are not loaded', () => {
  const { run, beforeReading, notes } = project(EMBEDDING)
  const env = beforeReading('builder.js', 'note(path)')
  expect([run(['check'], { env }).status, notes()]).toEqual([0, []])
  expect(run(['check', '--build'], { env })).toMatchObject({
    status: 1,
    stdout: 'a.go:3:12: pattern web: cannot embed directory web: contains no embeddable files\n',
  })
  expect(notes()).toHaveLength(1)
})

test('the cache follows embedded files, and keeps the two answers apart', () => {
  const { run, write, dir, home } = project(EMBEDDING)
  const check = (...args) => codes(run(['check', '--format=json', ...args], { env: { GOTC_CACHE: join(home, 'c') } }))
  expect([check(), check('--build'), check()]).toEqual([[], ['EmbedNoMatch'], []])
  write({ 'web/index.html': '' })
  expect(check('--build')).toEqual([])
  rmSync(join(dir, 'web/index.html'))
  expect(check('--build')).toEqual(['EmbedNoMatch'])
})

test('--watch clears the error when the embedded file comes', async () => {
  const { start, write } = project(EMBEDDING)
  const { output } = start(['check', '--build', '--watch'])
  const reported = (count) => vi.waitUntil(() => output.stderr.split('Watching').length > count, 30_000)
  await reported(1)
  const first = output.stdout
  expect(first).toContain('no embeddable files')
  write({ 'web/index.html': '' })
  await reported(2)
  expect(output.stdout).toBe(first)
})

test('gotc.json turns it on for check, and --no-build off', () => {
  const { run } = project({ ...EMBEDDING, 'gotc.json': '{"build": true}' })
  const statuses = [['check'], ['check', '--no-build'], ['vet']].map((args) => run(args).status)
  expect(statuses).toEqual([1, 0, 0])
})

test('threads apply the rules too', () => {
  const { run } = project({
    'a/a.go': 'package a\nfunc F()',
    'b/b.go': 'package b\nvar _ chan [1 << 16]byte',
    'c/c.go': 'package main\nimport _ "m/a"',
  })
  const expected = ['MissingFunctionBody', 'ChannelElementTooLarge', 'MissingMain']
  for (const jobs of ['1', '3']) expect(codes(run(['check', '--build', '--format=json', '-j', jobs]))).toEqual(expected)
})

test('a code scanning service is told what a code means', () => {
  const { stdout } = project({ 'a.go': 'package main' }).run(['check', '--build', '--format=sarif'])
  const [rule] = JSON.parse(stdout).runs[0].tool.driver.rules
  expect(rule).toMatchObject({ id: 'MissingMain', shortDescription: { text: 'A program has no function `main`.' } })
})
