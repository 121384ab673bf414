import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './support/project'

const TABLE = `package big\nvar T = []byte{\n${'1,1,1,1,1,1,1,1,1,1,\n'.repeat(100_000)}}\n`
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=50' }
const REMEDY = 'out of memory; allow more with NODE_OPTIONS=--max-old-space-size=2048\n'

test.each([['check'], ['vet', '--jobs=1'], ['vet', '--jobs=2']])(
  '%s %s names the package that does not fit, and reports on the others',
  (...args) => {
    const { run } = project({ 'big/a.go': TABLE, 'b/b.go': 'package b\nvar _ = q' })
    expect(run(args, { env: SMALL_HEAP })).toEqual({
      status: 2,
      stdout: 'b/b.go:2:9: undefined: q\n',
      stderr: `gotc: cannot check package m/big: ${REMEDY}`,
    })
  },
)

test('the cache does not keep the failure', () => {
  const { run, home } = project({ 'a.go': TABLE })
  const env = { GOTC_CACHE: join(home, 'cache') }
  expect(run(['check'], { env: { ...env, ...SMALL_HEAP } }).status).toBe(2)
  expect(run(['check'], { env }).status).toBe(0)
})

test.each([
  ['info', './...'],
  ['explain', 'big/a.go:2:5'],
])('%s names the largest package', (...args) => {
  expect(project({ 'big/a.go': TABLE }).run(args, { env: SMALL_HEAP })).toEqual({
    status: 2,
    stdout: '',
    stderr: `gotc: cannot check these packages, of which m/big is the largest: ${REMEDY}`,
  })
})

test.each([['check'], ['vet', '--analyzer=mine.mjs'], ['vet', '--diff'], ['info', './...']])(
  'what fits after all is answered alike by %s %s',
  (...args) => {
    const { run } = project({
      'a/a.go': 'package a\nfunc F(x int) { x = x }',
      'b/b.go': 'package b\nimport "m/a"\nvar _ int = a.F',
      'mine.mjs': 'export default { name: "mine", doc: "d", run(pass) { console.error(pass.package.path) } }',
    })
    const usual = run(args)
    expect(usual.status).toBe(1)
    expect(run(args, { env: { NODE_OPTIONS: '--max-old-space-size=100' } })).toEqual(usual)
  },
)

test('an ordinary run starts no process', () => {
  const { run, beforeReading, notes } = project({ 'a.go': 'package a' })
  for (const command of ['vet', 'info']) run([command, '.'], { env: beforeReading('a.go', 'note(process.ppid)') })
  expect(new Set(notes())).toEqual(new Set([String(process.pid)]))
})

test.runIf(process.platform !== 'win32')('a signal ends the other process too', async () => {
  const { start, beforeReading, notes } = project({ 'a.go': 'package a' })
  const { NODE_OPTIONS } = beforeReading('a.go', 'if (process.send) { note(process.pid); for (;;); }')
  const { child, ended } = start(['check'], { NODE_OPTIONS: `${NODE_OPTIONS} ${SMALL_HEAP.NODE_OPTIONS}` })
  await expect.poll(notes, { timeout: 40_000 }).toHaveLength(1)
  child.kill('SIGTERM')
  // The two share standard output, so it closes only when both have ended.
  expect((await ended).status).toBe('SIGTERM')
})
