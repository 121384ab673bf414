import { load } from '@gotc/loader'
import { expect, test } from 'vitest'
import { project } from './support'

const m = { 'go.mod': 'module m\ngo 1.21' }

function errorsIn(files, options = {}) {
  const { diagnostics, failures } = load(['./...'], project({ ...m, ...files }, options))
  expect(failures).toEqual([])
  return diagnostics.map((it) => `${it.file}:${it.line}:${it.column} ${it.code}`)
}

test('packages come with their syntax and facts', () => {
  const files = {
    ...m,
    'a.go': 'package a\nimport "m/b"\nvar V = b.F()',
    'b/b.go': 'package b\ntype T int\nfunc F() T { return "" }',
  }
  const { packages, diagnostics } = load(['.'], project(files))
  const [
    {
      files: [file],
      info,
    },
  ] = packages
  expect(String(info.typeOf(file.decls[1].specs[0].values[0]))).toBe('m/b.T')
  expect(diagnostics).toEqual([])
})

test('a missing dependency is one error, and the rest is checked', () => {
  const source = 'package a\nimport "a.io/gone"\nvar _ = gone.F(gone.X)\nvar _ int = ""'
  expect(errorsIn({ 'a.go': source })).toEqual(['/m/a.go:2:8 BrokenImport', '/m/a.go:4:13 IncompatibleAssign'])
})

test('a second package name is reported at its clause', () => {
  expect(errorsIn({ 'a.go': 'package a', 'b.go': 'package b' })).toEqual(['/m/b.go:1:1 MismatchedPkgName'])
})

test('a helper of the tests shares the types of the package under test', () => {
  const files = {
    'p/p.go': 'package p\ntype T struct{}',
    'p/export_test.go': 'package p\nfunc Use(T) {}',
    'p/p_test.go': 'package p_test\nimport ("m/helper"; "m/p")\nfunc _() { p.Use(helper.New()) }',
    'helper/h.go': 'package helper\nimport "m/p"\nfunc New() p.T { return p.T{} }',
  }
  expect(errorsIn(files, { tests: true })).toEqual([])
})

test('the architecture sets the sizes, and the module the language version', () => {
  expect(errorsIn({ 'a.go': 'package a\nconst _ int = 1 << 40' })).toEqual([])
  expect(errorsIn({ 'a.go': 'package a\nconst _ int = 1 << 40' }, { goarch: '386' })).toHaveLength(1)
  expect(errorsIn({ 'a.go': 'package a\nfunc _() { for range 3 {} }' })).toHaveLength(1)
})

test('the names of C are not checked', () => {
  expect(errorsIn({ 'a.go': 'package a\nimport "C"\nvar _ = C.anything' }, { env: { CGO_ENABLED: '1' } })).toEqual([])
})

test('the standard library needs no GOROOT', () => {
  const source = 'package a\nimport "net/http"\nvar _ http.Handler = http.NewServeMux()\nvar _ = http.Nothing'
  expect(errorsIn({ 'a.go': source }, { env: { GOROOT: '' } })).toEqual(['/m/a.go:4:14 UndeclaredImportedName'])
})
