import { expect, test, vi } from 'vitest'
import { graphOf, importing, packagesOf } from './support'

// The rule must not depend on which release and platforms are embedded today.
vi.mock('@gotc/stdlib', () => ({
  stdlibRelease: 'go1.27.5',
  stdlibPackages: ({ goos }) => (goos === 'linux' ? ['fmt', 'net'] : []),
}))

function originOfFmt({ patterns = '.', files = {}, ...options } = {}) {
  const packages = packagesOf(
    patterns,
    { 'a.go': importing('a', 'fmt'), ...files },
    { stdlibFromSource: false, ...options },
  )
  return packages['example.com/m'].imports[0].kind
}

const newerToolchain = { '/go/VERSION': 'go1.22.0', 'go.mod': 'module example.com/m\ngo 1.21\ntoolchain go1.25.0' }

test.each([
  ['there is no GOROOT', { env: { GOROOT: '' } }],
  ['GOROOT is the same release', {}],
  ['the tags are the project’s own', { tags: ['integration'] }],
  ['GOROOT is too old for the module', { files: { '/go/VERSION': 'go1.20.3' } }],
  ['go would switch to the toolchain line', { files: newerToolchain, env: { GOTOOLCHAIN: 'auto' } }],
  ['GOTOOLCHAIN names a newer Go', { files: { '/go/VERSION': 'go1.22.0' }, env: { GOTOOLCHAIN: 'go1.25.0' } }],
])('the embedded library serves when %s', (_, options) => expect(originOfFmt(options)).toBe('embedded'))

test.each([
  ['asked', { stdlibFromSource: true }],
  ['it is another release', { files: { '/go/VERSION': 'go1.26.1' } }],
  ['go would not switch to the toolchain line', { files: newerToolchain, env: { GOTOOLCHAIN: 'local' } }],
  ['the platform is not embedded', { goos: 'plan9' }],
  ['a standard package is matched', { patterns: '. net' }],
  ['a package is not embedded', { files: { 'b.go': importing('a', 'internal/cpu') } }],
  ['an experiment is on', { env: { GOEXPERIMENT: 'arenas' } }],
  ['the race detector is on', { tags: ['race'] }],
])('GOROOT serves when %s', (_, options) => expect(originOfFmt(options)).toBe('source'))

test('having neither is a failure', () => {
  const env = { GOROOT: '' }
  expect(() => originOfFmt({ goos: 'plan9', env })).toThrow('does not cover plan9/amd64')
  expect(graphOf('std', {}, { env }).failures[0].message).toContain('needs the sources of Go')
})
