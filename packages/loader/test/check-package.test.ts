import { check } from '@gotc/checker'
import { checkGraph, checkPackage, load, loadGraph } from '@gotc/loader'
import { Package } from '@gotc/types'
import { beforeEach, expect, test, vi } from 'vitest'
import { importing, project } from './support'

// A stand-in for the checker shows what it is given, and can be made to fail. It reports one error for each package.
vi.mock('@gotc/checker', () => ({ check: vi.fn() }))

const imported = new Map()
beforeEach(() => {
  imported.clear()
  vi.mocked(check)
    .mockReset()
    .mockImplementation((path, files, { importer }) => {
      if (path.endsWith('crash')) throw new RangeError('boom')
      imported.set(
        path,
        files.flatMap((file) => file.imports.map((spec) => importer.import(JSON.parse(spec.path.value)))),
      )
      const diagnostics = [{ code: 'UnusedVar', message: 'm', file: files[0].fileName, line: 9, column: 1 }]
      return { package: new Package(path, 'p'), info: {}, diagnostics }
    })
})

const m = { 'go.mod': 'module m\ngo 1.21' }
const places = (diagnostics) => diagnostics.map((it) => `${it.file}:${it.line}:${it.column} ${it.code}`)

test('a root is checked in full, and a dependency for its API', () => {
  const body = '// F does.\nfunc F() { println() }'
  const options = project({ ...m, 'a.go': importing('a', 'm/b') + body, 'b/b.go': `package b\n${body}` })
  const { packages, dependencies } = load(['.'], options)
  const shape = ({ files: [file], info }) => [
    file.decls.at(-1).body.list.length,
    file.comments.length,
    info !== undefined,
  ]
  expect(shape(packages[0])).toEqual([1, 1, true])
  expect(shape(dependencies[0])).toEqual([0, 0, false])
  expect(imported.get('m')[0]).toBe(dependencies[0].package)
  expect(shape([...checkGraph(loadGraph(['.'], options), options)][1])).toEqual([1, 0, false])
  expect(
    vi
      .mocked(check)
      .mock.calls.slice(0, 2)
      .map(([, , given]) => given),
  ).toMatchObject([
    { goVersion: 'go1.21', ignoreFunctionBodies: true, facts: false },
    { goVersion: 'go1.21', ignoreFunctionBodies: false, facts: true },
  ])
})

test('syntax errors hide type errors, but not the package', () => {
  const files = { ...m, 'a.go': importing('a', 'm/b'), 'b/1.go': 'package b\nvar = 1\nvar = 2', 'b/2.go': '' }
  expect(places(load(['./...'], project(files)).diagnostics)).toEqual([
    '/m/a.go:9:1 UnusedVar',
    '/m/b/1.go:2:5 SyntaxError',
    '/m/b/2.go:1:1 SyntaxError',
  ])
  expect(imported.get('m')[0]).toBeInstanceOf(Package)
})

test('what loading found wrong is reported at its place, once', () => {
  const files = {
    ...m,
    'a.go': importing('a', 'internal/cpu'),
    'a_test.go': 'package a',
    'b.go': '\n//go:build (\npackage a',
  }
  expect(places(load(['.'], project(files, { tests: true })).diagnostics)).toEqual([
    '/m/a.go:2:10 ForbiddenImport',
    '/m/a.go:9:1 UnusedVar',
    '/m/b.go:2:1 InvalidBuildConstraint',
  ])
})

test('an exception is a failure of that package alone', () => {
  const { packages, failures } = load(
    ['./...'],
    project({ ...m, 'a.go': importing('a', 'm/crash'), 'crash/c.go': 'package c' }),
  )
  expect(failures).toMatchObject([
    { kind: 'internal', message: expect.stringMatching(/package m\/crash at \/m\/crash.*boom.*report/) },
  ])
  expect(packages.map((checked) => checked.package?.path)).toEqual([undefined, 'm'])
  expect(imported.get('m')).toEqual([{ reason: 'package m/crash could not be checked' }])
})

test('a cloned graph brings its overlay, and a file that has vanished is a failure', () => {
  const graph = structuredClone(
    loadGraph(['.'], project({ ...m, 'a.go': 'package a' }, { overlay: { '0.go': 'package a' } })),
  )
  const { files, failures } = checkPackage(graph.packages[0], graph.build, project({}))
  expect(files.map((file) => file.fileName)).toEqual(['/m/0.go'])
  expect(failures).toEqual([{ kind: 'file', message: 'cannot read /m/a.go: no such file' }])
})
