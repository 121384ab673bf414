import { expect, test } from 'vitest'
import { threadsFor } from '../src/threads/tuning'
import { project } from './support/project'

/** Each package imports two earlier ones, exports a generic type made of theirs, and has an error that prints it. */
function web(count) {
  const files = { 'p0/p.go': 'package p0\ntype T[E any] struct{ Item E }\nvar V T[byte]' }
  for (let index = 1; index < count; index++) {
    files[`p${index}/p.go`] = `package p${index}
import (left "m/p${index - 1}"; right "m/p${index >> 1}")
type T[E any] struct { Left left.T[E]; Right *right.T[[]E] }
var V = left.V
func _() { var _ int = T[uint8]{}.Right; var _ string = V }`
  }
  return files
}

test('output is the same, byte for byte, with any number of threads', () => {
  const { run, beforeReading, notes } = project(web(24))
  const env = beforeReading('p.go', 'note(isMainThread ? "main" : "worker")')
  const alone = run(['check', '--format=json', '--jobs=1'], { env })
  expect(alone.stdout.split('\n')).toHaveLength(2 * 23 + 1)
  expect(notes()).not.toContain('worker')
  for (const jobs of ['2', '5']) expect(run(['check', '--format=json', '--jobs', jobs], { env })).toEqual(alone)
  expect(notes()).toContain('worker')
})

test('a small job starts no worker', () => {
  const { run, beforeReading, notes } = project(web(4))
  run(['check'], { env: beforeReading('p.go', 'note(isMainThread)') })
  expect(new Set(notes())).toEqual(new Set(['true']))
})

test.each([
  ['a sound body', 'func F() { _ = 1 }'],
  ['a body whose syntax error hides what follows', 'func F() { _ = [ }'],
])('importers do not wait for the bodies of a large package, here with %s', (_, body) => {
  const { run, beforeReading, notes } = project({
    'big/big.go': `package big\n${body}\nvar Late int\n// ${'x'.repeat(200_000)}`,
    'user/user.go': 'package user\nimport "m/big"\nvar _ string = big.Late',
  })
  // Whichever of the two tasks for the package reads second goes on. The first waits until the importer has started.
  const action = `
    note(path)
    if (path.endsWith('user.go')) fs.writeFileSync('started', '')
    else try { fs.mkdirSync('first'); while (!fs.existsSync('started')); } catch {}`
  const together = run(['check', '--jobs=2'], { env: beforeReading('.go', action) })
  expect(notes().filter((path) => path.endsWith('big.go')).length).toBeGreaterThan(1)
  expect(together).toEqual(run(['check', '--jobs=1']))
})

test('the package of a worker that dies is checked by another', () => {
  const { run, beforeReading, notes } = project(web(6))
  const env = beforeReading(
    'p3/p.go',
    'if (!fs.existsSync("died")) { fs.mkdirSync("died"); note("died"); process.exit(9) }',
  )
  expect(run(['check', '--jobs=2'], { env })).toEqual(run(['check', '--jobs=1']))
  expect(notes()).toEqual(['died'])
})

test('a package that kills every worker is a failure, and the others are still checked', () => {
  const { run, beforeReading } = project({ 'a/a.go': 'package a\nvar _ = x', 'b/b.go': 'package b' })
  expect(run(['check', '--jobs=2'], { env: beforeReading('b.go', 'process.exit(9)') })).toEqual({
    status: 2,
    stdout: 'a/a.go:2:9: undefined: x\n',
    stderr: expect.stringMatching(/^gotc: internal error while checking package m\/b .*died.*\n$/),
  })
})

test('if no worker can start, the main thread does the job', () => {
  const { run, beforeReading } = project(web(4))
  const env = beforeReading('core.js', 'if (!isMainThread) throw new Error("no")')
  expect(run(['check', '--jobs=2'], { env })).toEqual(run(['check', '--jobs=1']))
})

test("workers use V8's cached code", () => {
  const { run, beforeReading, notes } = project(web(4))
  const spy = `const vm = require('node:vm')
    vm.Script = class extends vm.Script {
      constructor(...args) { super(...args); if (!isMainThread) note(this.cachedDataRejected) }
    }`
  run(['check', '--jobs=2'], { env: beforeReading('.cache', spy) })
  expect(new Set(notes())).toEqual(new Set(['false']))
})

test.each([
  [1, 16, 1],
  [20, 2, 1],
  [20, 8, 4],
  [70, 2, 2],
  [70, 1, 1],
  [900, 32, 8],
])('%i MB on %i cores get %i threads', (megabytes, cores, threads) => {
  expect(threadsFor(megabytes * 1e6, cores)).toBe(threads)
})
