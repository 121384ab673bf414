import { load, loadGraph, memoryFileSystem } from '@gotc/loader'
import { describe, expect, test } from 'vitest'
import { cached, GOROOT, graphOf, importing, packagesOf, project, rootsOf } from './support'

const tree = {
  'm.go': 'package m',
  'a/a.go': 'package a',
  'a/b/b.go': 'package b',
  'ab/ab.go': 'package ab',
  'only/only_test.go': 'package only',
  'plan9/p_plan9.go': 'package p',
  'manual/doc.go': 'package documentation',
  'a/testdata/t/t.go': 'package t',
  '_hidden/h.go': 'package h',
  '.hidden/h.go': 'package h',
  'a/vendor/v/v.go': 'package v',
  'nested/go.mod': 'module example.com/nested',
  'nested/n.go': 'package n',
  'empty/README': '',
}
const short = (ids) => ids.map((id) => id.replace('example.com/', '')).join(' ')

describe('directories and import paths', () => {
  test.each([
    ['.', 'm'],
    ['./...', 'm m/a m/a/b m/ab m/only'],
    ['work', 'm m/a m/a/b m/ab m/only'],
    ['./a/...', 'm/a m/a/b'],
    ['./a...', 'm/a m/a/b m/ab'],
    ['./.../b', 'm/a/b'],
    ['./a/testdata/...', 'm/a/testdata/t'],
    ['./a/vendor/...', 'm/a/vendor/v'],
    ['./_hidden ./manual', 'm/_hidden m/manual'],
    ['/m/a/ ./a/b/.. example.com/m/a', 'm/a'],
    ['example.com/m/a/...', 'm/a m/a/b'],
    ['example.com/m/ab/../a//./b/', 'm/a/b'],
    ['std', 'fmt internal/cpu net unsafe vendor/golang.org/x/dns'],
    ['cmd', 'cmd/vendor/golang.org/x/dns cmd/vet'],
    ['n... /go/src/fmt', 'fmt net'],
  ])('%s', (patterns, ids) => expect(short(rootsOf(patterns, tree))).toBe(ids))

  test.each([
    ['./none', '/m/none does not exist'],
    ['./empty', 'no Go files in /m/empty'],
    ['./empty/...', 'pattern ./empty/... matches no packages'],
    ['./plan9', 'build constraints exclude all Go files in /m/plan9'],
    ['./nested', 'directory /m/nested is outside the module of /m/go.mod'],
    ['ab', 'for the directory, write ./ab'],
    ['a/...', 'matches no packages; for the directory, write ./a/...'],
    ['go.mod', 'go.mod is neither a package nor a .go file'],
    ['fmt/../../src/fmt', 'relative import paths'],
    ['example.com/x@v1.0.0', 'cannot have a version'],
    ['none.go', '/m/none.go does not exist'],
    ['m.go a/a.go', 'must all be in one directory'],
    ['m.go ./a', 'cannot mix'],
    ['-', 'needs standard input'],
  ])('%s fails', (patterns, message) => {
    expect(graphOf(patterns, tree).failures).toEqual([{ kind: 'pattern', message: expect.stringContaining(message) }])
  })

  test('a bad pattern does not hide the others', () => {
    expect(graphOf('./none ./ab', tree).packages.map(({ id }) => id)).toEqual(['example.com/m/ab'])
  })

  test('ignore directives prune wildcards only', () => {
    const files = { ...tree, 'b/b.go': 'package b', 'go.mod': 'module m\nignore (\n./ab\nb\n./a/only\n)' }
    expect(rootsOf('./...', files)).toEqual(['m', 'm/a', 'm/only'])
    expect(rootsOf('./ab', files)).toEqual(['m/ab'])
  })

  test('all follows imports, tools, and the tests of the main module', () => {
    const files = {
      'go.mod': 'module m\ngo 1.24\nrequire (\na.io/a v1.0.0\na.io/t v1.0.0\n)\ntool a.io/t',
      'm_test.go': importing('m', 'a.io/a'),
      ...cached('a.io/a@v1.0.0'),
      ...cached('a.io/t@v1.0.0'),
      '/cache/a.io/a@v1.0.0/p_test.go': importing('p', 'fmt'),
    }
    expect(rootsOf('tool', files)).toEqual(['a.io/t'])
    expect(rootsOf('all', files)).toEqual(['a.io/a', 'a.io/t', 'm'])
    expect(rootsOf('all', { ...files, 'go.mod': files['go.mod'].replace('1.24', '1.15') })).toContain('fmt')
  })

  test('inside GOROOT, directories are standard packages', () => {
    expect(rootsOf('./...', {}, { dir: '/go/src' })).toEqual(['fmt', 'internal/cpu', 'net', 'unsafe'])
    expect(rootsOf('.', {}, { dir: '/go/src/cmd/vet' })).toEqual(['cmd/vet'])
  })
})

describe('files', () => {
  test('named files make one package, whatever their constraints', () => {
    const files = {
      'gen_plan9.go': `//go:build ignore\n${importing('main', 'example.com/m/internal/i')}`,
      'internal/i/i.go': 'package i',
    }
    const node = packagesOf('gen_plan9.go', files)['command-line-arguments']
    expect(node).toMatchObject({ files: ['/m/gen_plan9.go'], goVersion: undefined, root: true })
    expect(node.imports).toEqual([{ kind: 'source', path: 'example.com/m/internal/i', id: 'example.com/m/internal/i' }])
  })

  test('named files keep their order, which decides where a redeclaration is', () => {
    const packages = packagesOf('b.go a.go', { 'a.go': 'package a', 'b.go': 'package a' })
    expect(packages['command-line-arguments'].files).toEqual(['/m/b.go', '/m/a.go'])
  })

  test('a named test file is checked', () => {
    expect(Object.values(packagesOf('a_test.go', { 'a_test.go': 'package a' })).at(-1).files).toEqual(['/m/a_test.go'])
  })

  test('standard input needs no module', () => {
    const { packages, build } = graphOf('-', { 'go.mod': undefined }, { stdin: importing('main', 'fmt') })
    expect(packages.map(({ id }) => id)).toEqual(['internal/cpu', 'fmt', 'command-line-arguments'])
    expect([...build.overlay.keys()]).toEqual(packages[2].files)
  })

  test('an overlay replaces files and adds them, in new directories too', () => {
    const overlay = { 'a.go': importing('m', 'example.com/m/new'), '/m/b.go': 'package m', 'new/n.go': 'package n' }
    const packages = packagesOf('./...', { 'a.go': 'package m' }, { overlay })
    expect(Object.keys(packages)).toEqual(['example.com/m/new', 'example.com/m'])
    expect(packages['example.com/m'].files).toEqual(['/m/a.go', '/m/b.go'])
  })
})

describe('symbolic links', () => {
  const files = {
    'a/a.go': 'package a',
    'a/b.go': { symlink: '../shared.txt' },
    'a/dir.go': { symlink: '/m' },
    'shared.txt': 'package a',
    'a/up': { symlink: '..' },
    loop: { symlink: 'loop' },
    '/link': { symlink: '/m' },
  }

  test('a wildcard follows links to files but not to directories', () => {
    expect(Object.values(packagesOf('./...', files)).map((node) => node.files)).toEqual([['/m/a/a.go', '/m/a/b.go']])
  })

  test('a module can be reached through a link', () => {
    expect(packagesOf('./...', files, { dir: '/link' })['example.com/m/a'].dir).toBe('/link/a')
    expect(rootsOf('/link/a', files)).toEqual(['example.com/m/a'])
    expect(rootsOf('/m/a', files, { dir: '/link' })).toEqual(['example.com/m/a'])
  })

  test('a loop is nothing', () => {
    expect(() => rootsOf('./loop', files)).toThrow('does not exist')
    expect(() => rootsOf('.', { 'a.go': { symlink: 'a.go' } })).toThrow('file: cannot read /m/a.go')
  })
})

test('what cannot be read is a failure, and the rest is still checked', () => {
  const options = project({
    'a/a.go': 'package a\nvar _ = x',
    'b/loop.go': { symlink: 'loop.go' },
    'volume/data': '',
  })
  const readDirectory = (path) => {
    if (path === '/m/volume') throw new Error('permission denied')
    return options.fileSystem.readDirectory(path)
  }
  const { diagnostics, failures } = load(['./...', 'work'], {
    ...options,
    fileSystem: { ...options.fileSystem, readDirectory },
  })
  expect(diagnostics.map(({ message }) => message)).toEqual(['undefined: x'])
  expect(failures).toEqual([
    { kind: 'file', message: 'cannot read /m/b/loop.go: no such file' },
    { kind: 'file', message: 'cannot read /m/volume: permission denied' },
  ])
})

test('Windows paths take either slash and any case', () => {
  const fileSystem = memoryFileSystem(
    {
      ...Object.fromEntries(Object.entries(GOROOT).map(([path, text]) => [`\\\\host\\share${path}`, text])),
      'C:\\My Code\\é\\go.mod':
        'module m\r\ngo 1.21\r\nrequire (\r\na.io/A v1.0.0\r\nb.io/b v1.0.0\r\n)\r\nreplace b.io/b => ..\\b\r\n',
      'C:\\My Code\\é\\sub\\s.go': importing('s', 'a.io/A', 'b.io/b', 'net'),
      'C:\\My Code\\b\\go.mod': 'module b.io/b',
      'C:\\My Code\\b\\b.go': 'package b',
      'D:\\gopath\\pkg\\mod\\a.io\\!a@v1.0.0\\a.go': 'package a',
    },
    'windows',
  )
  const env = { GOROOT: '//host/share/go', GOPATH: 'D:\\gopath;E:\\other' }
  const graph = loadGraph(['.\\...', 'c:/my code/é/sub'], {
    fileSystem,
    dir: 'C:/My Code/é',
    env,
    stdlibFromSource: true,
  })
  expect(graph.failures).toEqual([])
  expect(graph.packages.flatMap(({ files }) => files)).toEqual([
    'D:\\gopath\\pkg\\mod\\a.io\\!a@v1.0.0\\a.go',
    'C:\\My Code\\b\\b.go',
    '\\\\host\\share\\go\\src\\vendor\\golang.org\\x\\dns\\dns.go',
    '\\\\host\\share\\go\\src\\net\\net.go',
    'C:\\My Code\\é\\sub\\s.go',
  ])
})
