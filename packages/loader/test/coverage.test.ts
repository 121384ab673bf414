import { load, moduleHosts } from '@gotc/loader'
import { describe, expect, test } from 'vitest'
import { cached, graphOf, importing, packagesOf, project, resolve, rootsOf } from './support'

const sum = (letter) => `h1:${btoa(letter.repeat(32))}`
const entry = (letter) => `/store/v1/${letter.charCodeAt(0).toString(16).repeat(32)}`
const mod = (directives, go = '1.21') => ({ 'go.mod': `module example.com/m\ngo ${go}\n${directives}` })
const wants = (patterns, files, options) =>
  graphOf(patterns, files, options).missing.map(({ path, version, needs }) => `${path}@${version} ${needs}`)

describe('missing modules', () => {
  const usesA = { ...mod('require a.io/a v1.0.0\nrequire a.io/unused v1.0.0'), 'm.go': importing('m', 'a.io/a') }

  test('are data, with their sums, and only those that are imported', () => {
    const graph = graphOf('.', { ...usesA, 'go.sum': `a.io/a v1.0.0 ${sum('z')}\r\na.io/a v1.0.0/go.mod ${sum('m')}` })
    expect(graph.missing).toEqual([
      {
        path: 'a.io/a',
        version: 'v1.0.0',
        needs: ['go.mod', 'files'],
        checksums: { 'go.mod': [sum('m')], files: [sum('z')] },
      },
    ])
    expect(graph.packages[0].imports).toMatchObject([{ kind: 'broken', absent: true }])
    expect(graph.failures).toEqual([])
  })

  test('go by their replacement', () => {
    expect(wants('.', { ...usesA, ...mod('require a.io/a v1.0.0\nreplace a.io/a => b.io/b v1.2.0') })).toEqual([
      'b.io/b@v1.2.0 go.mod,files',
    ])
  })

  test('of two that could provide a package, the longer comes first, unless go.sum knows only the other', () => {
    const files = {
      ...mod('require a.io/a v1.0.0\nrequire a.io/a/b v1.1.0', '1.17'),
      'm.go': importing('m', 'a.io/a/b'),
    }
    expect(wants('.', files)).toEqual(['a.io/a/b@v1.1.0 files'])
    expect(wants('.', { ...files, 'go.sum': `a.io/a v1.0.0 ${sum('z')}` })).toEqual(['a.io/a@v1.0.0 files'])
  })

  test('a missing go.mod is asked for before any version is selected', () => {
    const files = {
      ...mod('require a.io/a v1.0.0\nrequire a.io/c v1.0.0', '1.16'),
      ...cached('a.io/c@v1.0.0'),
      ...cached('a.io/c@v1.2.0'),
      'm.go': importing('m', 'a.io/c'),
    }
    expect(wants('.', files)).toEqual(['a.io/a@v1.0.0 go.mod'])
    expect(resolve('a.io/c', files)).toBe(
      'the go.mod of module a.io/a@v1.0.0 is not downloaded, so versions cannot be selected',
    )
    expect(resolve('a.io/c', { ...files, ...cached('a.io/a@v1.0.0', 'require a.io/c v1.2.0') })).toBe(
      '/cache/a.io/c@v1.2.0',
    )
  })

  test('a mistyped import asks for nothing', () => {
    const old = mod('require a.io/a v1.0.0', '1.16')
    expect(wants('.', { ...old, 'm.go': importing('m', 'fmtt', 'example.com/m/none') })).toEqual([])
    expect(wants('.', { ...usesA, 'm.go': importing('m', 'b.io/b') })).toEqual([])
  })

  test('a pattern can ask for them', () => {
    const files = { ...mod('require a.io/nats.go v1.0.0'), 'go.sum': `a.io/nats.go v1.0.0 ${sum('z')}` }
    for (const pattern of ['a.io/nats.go', 'a.io/...'])
      expect(wants(pattern, files)).toEqual(['a.io/nats.go@v1.0.0 go.mod,files'])
  })

  test('go.work.sum and the sums of every module of a workspace count', () => {
    const files = {
      ...usesA,
      ...mod('require a.io/a v1.0.0'),
      'go.work': 'go 1.21\nuse .\nuse ./n',
      'n/go.mod': 'module n\ngo 1.21',
      'n/go.sum': `a.io/a v1.0.0 ${sum('z')}`,
      'go.work.sum': `a.io/a v1.0.0/go.mod ${sum('m')}`,
    }
    expect(graphOf('.', files).missing[0].checksums).toEqual({ 'go.mod': [sum('m')], files: [sum('z')] })
  })
})

describe('the store of downloads', () => {
  const options = { env: { GOTC_MODULES: '/store' } }
  const files = {
    ...mod('require a.io/A v1.0.0'),
    'go.sum': `a.io/A v1.0.0 ${sum('z')}`,
    [`${entry('z')}/a.io/A@v1.0.0/p.go`]: 'package p',
  }

  test('is read by the sum that go.sum gives', () => {
    expect(resolve('a.io/A', files, options)).toBe(`${entry('z')}/a.io/A@v1.0.0`)
    for (const other of [`a.io/A v1.0.0 ${sum('y')}`, '', `${files['go.sum']}\na.io/A v1.0.0 ${sum('y')}`]) {
      expect(resolve('a.io/A', { ...files, 'go.sum': other }, options)).toContain('not downloaded')
    }
  })

  test("comes after Go's cache", () => {
    expect(resolve('a.io/A', { ...files, ...cached('a.io/!a@v1.0.0') }, options)).toBe('/cache/a.io/!a@v1.0.0')
  })
})

describe('what is left out', () => {
  const cgo = 'package p\nimport "C"'

  test('cgo files, where only cgo keeps them out', () => {
    const files = {
      'a/a.go': 'package p',
      'a/c.go': cgo,
      'a/tagged.go': '//go:build cgo\npackage p',
      'a/never.go': `//go:build cgo && plan9\n${cgo}`,
      'a/c_windows.go': cgo,
      'whole/c.go': cgo,
    }
    expect(graphOf('./...', files).leftOut.cgoFiles).toEqual(['/m/a/c.go', '/m/a/tagged.go', '/m/whole/c.go'])
    expect(graphOf('./...', files, { env: { CGO_ENABLED: '1' } }).leftOut.cgoFiles).toEqual([])
    expect(graphOf('.', { ...files, 'm.go': importing('m', 'example.com/m/whole') }).leftOut).toMatchObject({
      cgoFiles: [],
      dependencyCgoFiles: ['/m/whole/c.go'],
    })
  })

  const tree = {
    'm.go': 'package m',
    'a/go.mod': 'module a',
    'a/a.go': 'package a',
    'a/b/go.mod': 'module b',
    'testdata/t/go.mod': 'module t',
  }

  test('nested modules, at any depth', () => {
    expect(graphOf('./...', tree).leftOut.modules).toEqual(['/m/a', '/m/a/b'])
    expect(graphOf('.', tree).leftOut.modules).toEqual([])
    const workspace = { ...tree, 'go.mod': undefined, 'go.work': 'go 1.21\nuse ./a' }
    expect(graphOf('./...', workspace).leftOut.modules).toEqual(['/m/a/b'])
  })

  test('each of which gets a host, outside the workspace if that does not list it', () => {
    const hosts = (files) => moduleHosts(project(files)).map(({ dir, env }) => `${dir} ${env.GOWORK ?? ''}`.trim())
    expect(hosts(tree)).toEqual(['/m', '/m/a', '/m/a/b'])
    expect(hosts({ ...tree, 'go.mod': undefined })).toEqual(['/m', '/m/a', '/m/a/b'])
    expect(hosts({ ...tree, 'go.mod': undefined, 'go.work': 'go 1.21\nuse ./a' })).toEqual(['/m/a', '/m/a/b off'])
  })
})

describe('a tree with no go.mod', () => {
  const loose = { 'go.mod': undefined, 'store/s.go': 'package store', 'errors/e.go': 'package errors' }

  test('takes the name under which its own tests import it', () => {
    const files = {
      'go.mod': undefined,
      'e.go': 'package errs',
      'e_test.go': importing('errs_test', 'github.com/ann/errs'),
    }
    expect(graphOf('./...', files).assumedModule).toEqual({ path: 'github.com/ann/errs', dir: '/m' })
  })

  test('takes the name that its imports imply', () => {
    const files = { ...loose, 'main.go': importing('main', 'github.com/ann/app/store', 'github.com/pkg/errors') }
    const graph = graphOf('./...', files)
    expect(graph.assumedModule).toEqual({ path: 'github.com/ann/app', dir: '/m' })
    expect(graph.packages.find(({ name }) => name === 'main').imports).toMatchObject([
      { kind: 'source', id: 'github.com/ann/app/store' },
      { kind: 'broken', absent: true },
    ])
  })

  test("is not named after another owner's package, or after a wrapper's namesake", () => {
    const files = {
      ...loose,
      'm.go': importing('m', 'github.com/pkg/errors'),
      'store/s.go': importing('store', 'a.io/x/store'),
    }
    expect(rootsOf('./...', files)).toEqual(['_', '_/errors', '_/store'])
  })

  test.each(['store', './store'])('resolves %s', (path) => expect(resolve(path, loose)).toBe('/m/store'))

  test('uses its vendor folder, and lets the standard library win', () => {
    expect(resolve('a.io/v', { ...loose, 'vendor/a.io/v/v.go': 'package v' })).toBe('/m/vendor/a.io/v')
    expect(resolve('fmt', { ...loose, 'fmt/f.go': 'package fmt' })).toBe('/go/src/fmt')
  })

  test('is seen from a folder of its repository', () => {
    const files = {
      ...loose,
      '.git/HEAD': '',
      'cmd/main.go': importing('main', 'a.io/app/internal/x'),
      'internal/x/x.go': 'package x',
    }
    const packages = packagesOf('.', files, { dir: '/m/cmd' })
    expect(packages['a.io/app/cmd'].imports).toEqual([
      { kind: 'source', path: 'a.io/app/internal/x', id: 'a.io/app/internal/x' },
    ])
  })

  test('still needs Go files of its own', () => {
    const graph = graphOf('./...', { 'go.mod': undefined, 'api/go.mod': 'module api', 'api/a.go': 'package a' })
    expect(graph.failures[0].message).toContain('go.mod file not found')
    expect(graph.leftOut.modules).toEqual(['/m/api'])
  })
})

describe('the depth of a check', () => {
  const files = {
    'm.go': importing('m', 'example.com/m/d'),
    'd/d.go': 'package d\n// F is wrong.\nfunc F() { var x int }',
  }

  test('is that of declarations for a dependency, whose comments can be kept', () => {
    const [dependency] = load(['.'], project(files, { comments: true })).dependencies
    expect([dependency.diagnostics, dependency.info]).toEqual([[], undefined])
    expect(dependency.files[0].decls[0].doc.list[0].text).toBe('// F is wrong.')
  })

  test('can be raised, without changing what is reported', () => {
    const result = load(['.'], project(files, { depth: 'bodies' }))
    expect(result.dependencies[0].diagnostics).toMatchObject([{ code: 'UnusedVar' }])
    expect(result.dependencies[0].info).toBeDefined()
    expect(result.diagnostics).toEqual([])
  })
})

test('a file with a dozen syntax errors keeps its declarations', () => {
  const bad = Array.from({ length: 12 }, (_, i) => `func F${i}() { g(1 2) }\n`).join('')
  const { packages, diagnostics } = load(['.'], project({ 'a.go': `package a\n${bad}func Good() {}` }))
  expect(packages[0].files[0].decls).toHaveLength(13)
  expect(diagnostics).toMatchObject([{ code: 'SyntaxError', line: 2 }])
})

test('an overlay can be a map, as a graph gives it back', () => {
  const { overlay } = graphOf('.', {}, { overlay: { 'a.go': 'package a' } }).build
  expect(rootsOf('.', {}, { overlay })).toEqual(['example.com/m'])
})
