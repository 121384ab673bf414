import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, records } from './support/project'

const requiring = 'module m\ngo 1.27\nrequire (\ne.com/a v1.0.0\ne.com/b v1.0.0\n)\n'

test('missing modules give one line and a broken import each, and no error that follows from them', () => {
  const { run } = project({
    'go.mod': requiring,
    'm.go':
      'package m\nimport ("e.com/a"; "e.com/b")\ntype T struct{ a.Base }\nvar _ int = T{}.Size + b.N\nvar _ = mine',
  })
  const { status, stdout, stderr } = run(['check', '--format=json', '--tags', 'x y'])
  expect([status, records(stdout).map(({ code }) => code)]).toEqual([
    1,
    ['BrokenImport', 'BrokenImport', 'UndeclaredName'],
  ])
  expect(stderr).toBe(
    'gotc: 2 modules (e.com/a and others) are not downloaded, so the check is not complete; ' +
      "run: gotc check --download --format=json --tags 'x y'\n",
  )
})

test('a run in which only a dependency lacks a module is not complete', () => {
  const { run } = project({
    'go.mod': requiring,
    'm.go': 'package m\nimport _ "m/inner"',
    'inner/i.go': 'package inner\nimport _ "e.com/a"',
  })
  expect(run(['check', '.'])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^gotc: 1 module .*\n$/) })
  expect(JSON.parse(run(['check', '--format=sarif', '.']).stdout).runs[0].invocations[0].executionSuccessful).toBe(
    false,
  )
})

test('cgo files that were left out are counted, also from the cache', () => {
  const cgo = 'package m\nimport "C"\nvar _ string = int(C.f())'
  const { run, home } = project({ 'doc.go': 'package m', 'a.go': cgo, 'b.go': cgo })
  const env = { GOTC_CACHE: join(home, 'cache') }
  const stderr =
    'gotc: 2 cgo files (a.go and others) were left out; to check them, set CGO_ENABLED=1, which needs no C compiler\n'
  for (const _ of ['cold', 'warm']) expect(run(['check'], { env })).toEqual({ status: 0, stdout: '', stderr })
  expect(run(['check'], { env: { ...env, CGO_ENABLED: '1' } })).toMatchObject({ status: 1, stderr: '' })
})

test("a dependency's cgo files are named only if they may explain an error", () => {
  const { run, write } = project({
    'm.go': 'package m\nimport "m/lib"\nvar _ = lib.Plain',
    'lib/l.go': 'package lib\nvar Plain int',
    'lib/c.go': 'package lib\nimport "C"\nvar Foreign C.int',
  })
  expect(run(['check', '.']).stderr).toBe('')
  write({ 'more.go': 'package m\nimport "m/lib"\nvar _ = lib.Foreign' })
  expect(run(['check', '.']).stderr).toContain('1 cgo file of dependencies (lib/c.go) was left out')
})

const nested = {
  'm.go': 'package m\nvar _ = top',
  'tools/go.mod': 'module tools\ngo 1.21\nrequire m v0.0.0\nreplace m => ../',
  'tools/t.go': 'package tools\nimport _ "m"\nfunc _() { for range 3 {} }',
  'tools/empty/go.mod': 'module empty',
  'testdata/x/go.mod': 'nonsense',
}

test('--all-modules checks each nested module by its own go.mod', () => {
  const { run } = project(nested)
  expect(run(['check']).stderr).toMatch(
    /^gotc: 2 nested modules \(tools and others\) were left out; .* --all-modules\n$/,
  )
  expect(run(['check', '--all-modules'])).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^m.go:2:9: undefined: top\ntools\/t.go:3:22: .* requires go1.22 .*\n$/),
    stderr: '',
  })
  expect(run(['check', '--all-modules', './tools'])).toMatchObject({ status: 2, stdout: '' })
})

test('--all-modules works from a folder that only holds modules', () => {
  const { run, dir } = project({ 'a/go.mod': 'module a', 'a/a.go': 'package a\nfunc _(x int) { x = x }' })
  rmSync(join(dir, 'go.mod'))
  expect(run(['vet', '--all-modules'])).toEqual({
    status: 1,
    stdout: 'a/a.go:2:17: self-assignment of x\n',
    stderr: '',
  })
})

test('a tree with no go.mod is one module, under the name that its imports imply', () => {
  const { run, dir } = project({
    'main.go': 'package main\nimport "example.com/app/store"\nvar _ string = store.N\nfunc main() {}',
    'store/s.go': 'package store\nvar N int',
  })
  rmSync(join(dir, 'go.mod'))
  expect(run(['check'])).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^main.go:3:16: cannot use store.N .*\n$/),
    stderr: `gotc: there is no go.mod, so ${dir} was checked as the module example.com/app\n`,
  })
})
