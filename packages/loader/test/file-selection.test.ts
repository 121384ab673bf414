import { describe, expect, test } from 'vitest'
import { graphOf, packagesOf } from './support'

const nodeWith = (files, options) => packagesOf('.', { 'keep.go': 'package p', ...files }, options)['example.com/m']
const selects = (name, text, options) => nodeWith({ [name]: text }, options).files.includes(`/m/${name}`)
const holds = (expression, options) => selects('a.go', `//go:build ${expression}\npackage p`, options)

test.each([
  ['windows.go', true],
  ['a_unix.go', true],
  ['a_linux_amd64.go', true],
  ['a_windows_linux.go', true],
  ['a.x_windows.go', true],
  ['a_windows.go', false],
  ['a_windows.pb.go', false],
  ['a_arm64.go', false],
  ['a_windows_amd64.go', false],
  ['_a.go', false],
  ['.#a.go', false],
  ['a_test.go', false],
])('on linux/amd64, %s: %s', (name, selected) => expect(selects(name, 'package p')).toBe(selected))

test.each([
  ['//go:build windows || linux && !arm\n', true],
  ['//go:build (windows || linux) && arm\n', false],
  ['\uFEFF//go:build windows\r\n', false],
  ['/* a */\n  //go:build windows\n', false],
  ['/*\n//go:build windows\n*/\n', true],
  ['/**/ //go:build windows\n', true],
  ['// go:build windows\n', true],
  ['// +build windows linux,amd64\n\n', true],
  ['// +build linux\n// +build !amd64\n\n', false],
  ['// +build windows\n', true],
  ['/* a */\n// +build windows\n\n', true],
  ['// +build windows\n\n//go:build linux\n', true],
  [`${'// licence\n'.repeat(5000)}//go:build windows\n`, false],
])('header %#', (header, selected) => expect(selects('a.go', `${header}package p`)).toBe(selected))

describe('tags', () => {
  test('release, system and tool tags', () => {
    expect(holds('go1.1 && go1.27 && !go1.28 && gc && unix && !cgo && amd64.v1 && !amd64.v2')).toBe(true)
    expect(holds('linux && android && arm64.v8.0', { goos: 'android', goarch: 'arm64' })).toBe(true)
    expect(holds('unix', { goos: 'windows' })).toBe(false)
    expect(holds('amd64.v2', { env: { GOAMD64: 'v3' } })).toBe(true)
    expect(holds('arm64.v8.6 && !arm64.v8.7', { goarch: 'arm64', env: { GOARM64: 'v9.1,lse' } })).toBe(true)
  })

  test('experiments', () => {
    expect(holds('goexperiment.jsonv2 && !goexperiment.arenas')).toBe(true)
    expect(holds('!goexperiment.jsonv2 && goexperiment.arenas', { env: { GOEXPERIMENT: 'arenas,nojsonv2' } })).toBe(
      true,
    )
  })

  test.each([
    [`-tags='a' -race=1`, 'a && race'],
    ['"-tags=a b" -race -race=false', 'a && b && !race'],
  ])('GOFLAGS=%s', (GOFLAGS, expression) => expect(holds(expression, { env: { GOFLAGS } })).toBe(true))

  test('the option overrides GOFLAGS', () => {
    const env = { GOFLAGS: '-v --tags=a,b -race' }
    expect(holds('a && b && race', { env })).toBe(true)
    expect(holds('c && !a', { env, tags: ['c'] })).toBe(true)
  })

  test.each([
    [{ goos: 'beos' }, 'unknown GOOS "beos"'],
    [{ goarch: 'x64' }, 'unknown GOARCH "x64"'],
    [{ goVersion: '1.21' }, 'invalid Go version'],
    [{ env: { GOFLAGS: 'tags' } }, '"tags" is not a flag'],
    [{ env: { GOFLAGS: '-mod=x' } }, '-mod=x'],
    [{ env: { GOFLAGS: '-tags' } }, '-tags needs a value'],
    [{ env: { GOFLAGS: '-modfile=other.txt' } }, 'must end in .mod'],
    [{ env: { GOAMD64: 'V3' } }, 'unknown GOAMD64 "V3"; choose from v1, v2, v3, v4'],
    [{ env: { GOROOT: '/none' } }, 'GOROOT is /none'],
    [{ env: { GOWORK: 'go.work' } }, 'GOWORK must be an absolute path'],
  ])('%j is refused', (options, message) => {
    expect(graphOf('.', {}, options).failures).toEqual([
      { kind: 'environment', message: expect.stringContaining(message) },
    ])
  })
})

test.each([
  ['a b', 'unexpected token b'],
  ['(a', 'missing close paren'],
  ['linux ||', 'unexpected end of expression'],
  ['!!a', 'double negation'],
  ['('.repeat(100_000), 'nested parentheses'],
  [`${'a || '.repeat(1000)}linux`, 'build expression too large'],
  ['a\n//go:build b', 'multiple //go:build comments'],
])('malformed constraint %#', (expression, message) => {
  expect(nodeWith({ 'a.go': `//go:build ${expression}\npackage p` })).toMatchObject({
    files: ['/m/keep.go'],
    problems: [{ file: '/m/a.go', message: expect.stringContaining(message) }],
  })
})

test('cgo files need cgo, and come last', () => {
  const files = { 'a.go': 'package p\nimport "C"' }
  const native = { CC: 'gcc', GOHOSTOS: 'linux', GOHOSTARCH: 'amd64' }
  expect(nodeWith(files, { env: { CGO_ENABLED: '1' } })).toMatchObject({
    files: ['/m/keep.go', '/m/a.go'],
    imports: [],
  })
  expect(nodeWith(files, { env: native }).files).toHaveLength(2)
  expect(nodeWith(files, { env: native, goos: 'windows' }).files).toHaveLength(1)
  expect(nodeWith(files, { env: { ...native, CGO_ENABLED: '0' } }).files).toHaveLength(1)
})

test('package documentation is passed over', () => expect(selects('doc.go', 'package documentation')).toBe(false))

test('imports are found in every spelling, wherever the first read ends', () => {
  const imports =
    'import(. "a.io/a";/* "no" */_ `a.io/b`\n// "no"\né "a.io/\\x63")\nimport"a.io/d"\nvar s = `\nimport "no"`'
  for (let padding = 4000; padding < 4100; padding++) {
    const node = nodeWith({ 'a.go': `//${'x'.repeat(padding)}\npackage p\n${imports}` })
    expect(node.imports.map(({ path }) => path)).toEqual(['a.io/a', 'a.io/b', 'a.io/c', 'a.io/d'])
  }
})

test.each([
  '',
  '\0\0',
  '/*',
  'package',
  'package p; import (',
  'package p; import "\\',
  'package p; import "\\U99999999"',
])('the broken file %j is kept for the parser', (text) => expect(selects('a.go', text)).toBe(true))
