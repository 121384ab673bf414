import {
  chmodSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './support/project'

const chain = {
  'a/a.go': 'package a\nfunc G() {}\ntype T struct{ N int }\nfunc F[E ~int]() {}',
  'b/b.go': 'package b\nimport "m/a"\nvar V a.T',
  'c/c.go': 'package c\nimport "m/b"\nvar _ int = b.V.N',
}

function cached(files) {
  const base = project(files)
  const folder = join(base.home, 'cache')
  const env = { GOTC_CACHE: folder }
  const entries = () =>
    readdirSync(join(folder, 'entries'))
      .filter((name) => name !== 'ledger')
      .map((name) => join(folder, 'entries', name))
  /** Runs with the cache, and makes sure that the answer is the one without it. */
  const check = (args = [], more = {}) => {
    const result = base.run(['check', '--format=json', ...args], { env: { ...env, ...more } })
    expect(result).toEqual(base.run(['check', '--format=json', ...args], { env: more }))
    return result
  }
  return { ...base, folder, env, entries, check }
}

test('a second run checks and writes nothing', () => {
  const { check, run, env, entries, beforeReading, notes } = cached({ ...chain, 'd/d.go': 'package d\nvar _ = x' })
  const first = check()
  const files = entries().map((path) => statSync(path).ino)
  expect(run(['check', '--format=json'], { env: { ...env, ...beforeReading('.go', 'note(path)') } })).toEqual(first)
  expect(notes()).toEqual([])
  expect(entries().map((path) => statSync(path).ino)).toEqual(files)
})

test('a line added to a body checks one package again; a changed declaration, all above it', () => {
  const { check, write, entries } = cached(chain)
  check()
  const before = entries().length
  write({ 'a/a.go': chain['a/a.go'].replace('G() {}', 'G() {\n_ = 1\n}') })
  check()
  // The other new entry amends the run.
  expect(entries().length).toBe(before + 2)
  write({ 'a/a.go': chain['a/a.go'].replace('N int', 'N bool') })
  expect(check().stdout).toContain('c.go')
  expect(entries().length).toBe(before + 5)
})

test('an edit to code is remembered, and so is its undoing', () => {
  const { check, write, entries } = cached(chain)
  const identities = () => entries().map((path) => statSync(path).ino)
  check()
  write({ 'b/b.go': `${chain['b/b.go']}\nvar _ = nothing` })
  expect(check().stdout).toContain('undefined: nothing')
  const written = identities()
  expect(check().stdout).toContain('undefined: nothing')
  expect(identities()).toEqual(written)
  write({ 'b/b.go': chain['b/b.go'] })
  expect(check().status).toBe(0)
  write({ 'd/d.go': 'package d\nvar _ = other' })
  expect(check().stdout).toContain('undefined: other')
})

test('a message that points into a dependency follows it to its new line', () => {
  const { check, write } = cached({
    ...chain,
    'd/d.go': 'package d\nimport "m/a"\nvar G int\n',
    'd/e.go': 'package d\nimport . "m/a"\nvar _ T',
  })
  expect(check().stdout).toMatch(/a\.go","line":2/)
  write({ 'a/a.go': `\n${chain['a/a.go']}` })
  expect(check().stdout).toMatch(/a\.go","line":3/)
})

test.each([
  ['near its top', ''],
  ['far down', `// ${'x'.repeat(10_000)}\n`],
])('an edit %s that keeps the size and time stamp of a file is seen', (_, padding) => {
  const { check, write, dir } = cached({})
  const save = (value) => {
    write({ 'a.go': `package a\nvar _ = 0\n${padding}var _ int = ${value}` })
    utimesSync(join(dir, 'a.go'), 1000, 1000)
  }
  save('10')
  expect(check().status).toBe(0)
  save('""')
  expect(check().status).toBe(1)
})

test('new and removed files, go.mod, flags and the environment are all seen', () => {
  const { check, write, dir } = cached({ 'a.go': 'package a\nconst _ int = 1 << 40\nfunc _() { for range 3 {} }' })
  expect(check().status).toBe(0)
  expect(check(['--goarch=386']).status).toBe(1)
  expect(check([], { GOARCH: '386' }).status).toBe(1)
  write({ 'new/n.go': 'package n\nvar _ = x' })
  expect(check().status).toBe(1)
  rmSync(join(dir, 'new/n.go'))
  expect(check().status).toBe(0)
  write({ 'go.mod': 'module m\n\ngo 1.21\n' })
  expect(check().status).toBe(1)
})

test('standard input is not mistaken for the last one', () => {
  const { run, env } = cached({})
  expect(run(['check', '-'], { env, input: 'package p' }).status).toBe(0)
  expect(run(['check', '-'], { env, input: 'package p\nvar _ = x' }).status).toBe(1)
})

test.each([
  ['emptied', (path) => writeFileSync(path, '')],
  ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, -5))],
  [
    'altered',
    (path) => writeFileSync(path, readFileSync(path, 'latin1').replaceAll('undefined', 'redefined'), 'latin1'),
  ],
  ['swapped', (path, first) => path !== first && copyFileSync(first, path)],
])('entries that were %s are misses', (_, damage) => {
  const { check, entries } = cached({ ...chain, 'd/d.go': 'package d\nvar _ = x' })
  check()
  const paths = entries()
  for (const path of paths) damage(path, paths[0])
  expect(check().status).toBe(1)
})

test('a cache that cannot be written changes nothing', () => {
  const { check, folder } = cached(chain)
  writeFileSync(folder, 'a file, not a folder')
  expect(check().status).toBe(0)
})

test('runs may share a cache at the same time', async () => {
  const { start, check, env } = cached({ ...chain, 'd/d.go': 'package d\nvar _ = x' })
  const runs = ['1', '2', '1'].map((jobs) => start(['check', '--format=json', '--jobs', jobs], env).ended)
  expect(await Promise.all(runs)).toEqual(Array(3).fill(check()))
})

test('the cache stays within its bound', () => {
  const { check, write, entries } = cached(chain)
  for (let round = 0; round < 6; round++) {
    write({ 'a/more.go': `package a\nconst Text = "${String(round).repeat(3000)}"` })
    check([], { GOTC_CACHE_MB: '0.012' })
    expect(entries().reduce((total, path) => total + statSync(path).size, 0)).toBeLessThanOrEqual(12_000)
  }
  expect(entries()).not.toEqual([])
})

test('gotc cache shows it and clears it, and leaves other files alone', () => {
  const { check, run, env, folder, entries } = cached(chain)
  check()
  expect(run(['cache'], { env }).stdout).toContain(`${folder}\n5 entries`)
  writeFileSync(join(folder, 'entries/mine.txt'), '')
  expect(run(['cache', 'clear'], { env }).stdout).toContain('Removed 5 entries')
  expect(entries()).toEqual([join(folder, 'entries/mine.txt')])
  expect(run(['cache']).stdout).toBe('The cache is off.\n')
})

test("gotc cache clear removes the declarations that the server wrote, and no file of the user's", () => {
  const { run, write, dir } = project({ 'declarations/net/http/http.go': '' })
  const clear = () => run(['cache', 'clear'], { env: { GOTC_CACHE: dir } }).stdout
  chmodSync(join(dir, 'declarations/net/http/http.go'), 0o444)
  expect(clear()).toContain('Removed 1 file of declarations')
  expect(existsSync(join(dir, 'declarations'))).toBe(false)
  write({ 'declarations/mine.go': '' })
  expect(clear()).not.toContain('of declarations')
  expect(existsSync(join(dir, 'declarations/mine.go'))).toBe(true)
})

test.runIf(process.platform !== 'win32')("by default it lies in the user's cache folder", () => {
  const { run, home } = project(chain)
  run(['check'], { env: { GOTC_CACHE: '', XDG_CACHE_HOME: join(home, 'xdg') } })
  expect(existsSync(join(home, 'xdg/gotc/entries'))).toBe(true)
})
