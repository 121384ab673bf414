import { describe, expect, test } from 'vitest'
import { cached, graphOf, importing, packagesOf, resolve, rootsOf } from './support'

const mod = (directives, go = '1.21') => ({ 'go.mod': `module example.com/m\ngo ${go}\n${directives}\n` })

describe('go.mod', () => {
  test('every directive, with a byte-order mark and CRLF', () => {
    const text = `\uFEFFmodule "m/v2" // comment
      go 1.24.1
      toolchain go1.25.0
      godebug (
        panicnil=1
      )
      require ()
      exclude a.io/a v1.0.0
      retract [v2.0.0, v2.1.0]
      tool a.io/a/cmd
      ignore ./web`
    expect(packagesOf('.', { 'go.mod': text.replaceAll('\n', '\r\n'), 'a.go': 'package a' })['m/v2'].goVersion).toBe(
      'go1.24.1',
    )
  })

  test('the language version defaults to 1.16, and can be overridden for the roots', () => {
    const files = { 'go.mod': 'module m', 'a.go': importing('a', 'm/b'), 'b/b.go': 'package b' }
    const packages = packagesOf('.', files, { goVersion: 'go1.22' })
    expect([packages.m.goVersion, packages['m/b'].goVersion]).toEqual(['go1.22', 'go1.16'])
  })

  test.each([
    ['', '/m/go.mod: missing module declaration'],
    ['module m\nfoo x', '/m/go.mod:2: unknown directive: foo'],
    ['module m\ngo 1.2x', "invalid go version '1.2x'"],
    ['module m\ngo 1.20\ngo 1.21', ':3: repeated go statement'],
    ['module m\nrequire (\n', ':2: syntax error (unterminated require block)'],
    ['module m\nrequire a.io/a', 'usage: require'],
    ['module m\nrequire a.io/a master', 'must be of the form v1.2.3'],
    ['module m\nrequire a.io/a v2.0.0', 'should be v0 or v1, not v2'],
    ['module m\nrequire a.io/../../x v1.0.0', 'malformed module path'],
    ['module m\ngo 2.0', "invalid go version '2.0'"],
    ['module m\ntoolchain go1.24.0\ntoolchain go1.25.0', ':3: repeated toolchain statement'],
    ['module m\ntool ./cmd', 'malformed tool path "./cmd"'],
    ['module m\nrequire a.io/a/v1 v1.0.0', 'must be /v2 or higher'],
    ['module m\nrequire gopkg.in/a v1.0.0', 'must end in a major version'],
    ['module m\nreplace a.io/a v2.0.0 => ./a', 'should be v0 or v1, not v2'],
    ['module m\nreplace a => ./x\nreplace a => ./y', 'conflicting replacements for a: /m/x and /m/y'],
    ['module m\nreplace a => ..\\x', 'is a Windows path'],
    ['module m\nreplace a => b', 'must be directory path'],
    ['module "m', 'unexpected newline in string'],
    ['module m /* c */', 'must use // comments'],
    ['module m\n<<<<<<< HEAD', 'merge conflict'],
    ['m\0o\0d\0', 'UTF-16'],
    ['// c\rmodule m\r', 'CR alone'],
  ])('%j is malformed', (text, message) => {
    expect(graphOf('.', { 'go.mod': text }).failures).toEqual([
      { kind: 'module', message: expect.stringContaining(message) },
    ])
  })

  test('-modfile stands in for it', () => {
    const files = { 'a.go': 'package a', 'other.mod': 'module other' }
    expect(rootsOf('.', files, { env: { GOFLAGS: '-modfile=other.mod' } })).toEqual(['other'])
    const outside = { ...files, 'go.mod': undefined }
    expect(() => rootsOf('a.go', outside, { env: { GOFLAGS: '-modfile=other.mod' } })).toThrow('needs a go.mod')
  })
})

describe('finding a package', () => {
  test('the cache escapes capitals, and major versions are modules of their own', () => {
    const files = {
      ...mod('require a.io/Big v1.0.0-RC\nrequire a.io/Big/v2 v2.0.0'),
      ...cached('a.io/!big@v1.0.0-!r!c'),
      ...cached('a.io/!big/v2@v2.0.0'),
    }
    expect(resolve('a.io/Big', files)).toBe('/cache/a.io/!big@v1.0.0-!r!c')
    expect(resolve('a.io/Big/v2', files)).toBe('/cache/a.io/!big/v2@v2.0.0')
  })

  test('a dependency has its own language version', () => {
    const files = { ...mod('require a.io/a v1.0.0'), ...cached('a.io/a@v1.0.0', 'go 1.18\nfuture directive') }
    expect(packagesOf('a.io/a', files)['a.io/a'].goVersion).toBe('go1.18')
  })

  test('a dependency with no go line, or no go.mod, is Go 1.16', () => {
    const versionIn = (files) => packagesOf('a.io/a', { ...mod('require a.io/a v1.0.0'), ...files })['a.io/a'].goVersion
    const vendored = { 'vendor/modules.txt': '# a.io/a v1.0.0\n## explicit\na.io/a', 'vendor/a.io/a/a.go': 'package a' }
    expect(versionIn(cached('a.io/a@v1.0.0'))).toBe('go1.16')
    expect(versionIn({ '/cache/a.io/a@v1.0.0/p.go': 'package p' })).toBe('go1.16')
    expect(versionIn(vendored)).toBe('go1.16')
  })

  test('a replacement needs a requirement, and its directory a go.mod', () => {
    const files = { 'x/p.go': 'package p' }
    expect(resolve('lib', { ...files, ...mod('replace lib => ./x') })).toContain('lib is replaced but not required')
    expect(resolve('lib', { ...files, ...mod('replace lib => ./x\nrequire lib v0.0.0') })).toContain('has no go.mod')
  })

  test.each([true, false])('a standard path in the main module is ambiguous (from source: %s)', (stdlibFromSource) => {
    const files = { 'go.mod': 'module fmt', 'fmt.go': 'package fmt', 'a/a.go': importing('a', 'fmt') }
    expect(packagesOf('./a', files, { stdlibFromSource })['fmt/a'].imports[0].reason).toBe(
      'ambiguous import: found package fmt in /m and the standard library',
    )
  })

  test('a replacement of the exact version beats one of all versions', () => {
    const files = { ...cached('b.io/fork@v1.2.0'), '/local/go.mod': 'module a.io/a', '/local/p.go': 'package p' }
    const replaces = 'replace a.io/a v1.0.0 => b.io/fork v1.2.0\nreplace a.io/a => ../local'
    expect(resolve('a.io/a', { ...files, ...mod(`require a.io/a v1.0.0\n${replaces}`) })).toBe(
      '/cache/b.io/fork@v1.2.0',
    )
    expect(resolve('a.io/a', { ...files, ...mod(`require a.io/a v1.1.0\n${replaces}`) })).toBe('/local')
  })

  test('a nested module is no part of the outer one', () => {
    const files = { 'n/go.mod': 'module example.com/m/n', 'n/x/x.go': 'package x' }
    expect(resolve('example.com/m/n/x', files)).toBe('module example.com/m has no package example.com/m/n/x')
    const required = mod('require example.com/m/n v0.0.0\nreplace example.com/m/n => ./n')
    expect(resolve('example.com/m/n/x', { ...files, ...required })).toBe('/m/n/x')
  })

  test('what is missing says what to do', () => {
    expect(resolve('a.io/a', {})).toContain('go get a.io/a')
    expect(resolve('a.io/a/b', mod('require a.io/a v1.0.0'))).toContain('module a.io/a@v1.0.0 is not downloaded')
    expect(resolve('a.io/a', mod('require a.io/a v1.0.0\nreplace a.io/a => ./gone'))).toContain('/m/gone')
    expect(resolve('nope', {})).toBe('package nope is not in std')
    expect(resolve('example.com/m/w', { 'w/w_windows.go': 'package w' })).toContain('build constraints exclude')
    expect(resolve('example.com/m/t', { 't/t_test.go': 'package t' })).toContain('no non-test Go files')
  })

  test('an endless import path is malformed', () => {
    expect(resolve(`example.com/m${'/a'.repeat(100_000)}`, {})).toMatch(/longer than 4096 characters$/)
  })

  test('two providers are ambiguous', () => {
    const files = {
      ...mod('require a.io/a v1.0.0\nrequire a.io/a/b v1.0.0'),
      ...cached('a.io/a/b@v1.0.0'),
      '/cache/a.io/a@v1.0.0/b/b.go': 'package b',
    }
    expect(resolve('a.io/a/b', files)).toContain('ambiguous import')
  })

  test.each([
    'example.com/m/../secret',
    '../secret',
    '/secret',
    'fmt/../../../secret',
    'example.com/m/..\\\\secret',
    'C:/secret',
  ])('%s cannot escape', (path) =>
    expect(resolve(path, { '/secret/s.go': 'package s' })).toMatch(/^(malformed|relative) import path/),
  )
})

describe('version selection', () => {
  const versionsOfC = ['v1.2.0', 'v1.9.0', 'v1.10.0-rc.2', 'v1.10.0-rc.10', 'v1.10.0']
  const allOfC = Object.assign({}, ...versionsOfC.map((version) => cached(`a.io/c@${version}`)))
  const selected = (files, options) => resolve('a.io/c', { ...allOfC, ...files }, options).split('@')[1]
  const chain = (goOfA) => ({
    ...cached('a.io/a@v1.0.0', `go ${goOfA}\nrequire a.io/b v1.0.0\nrequire a.io/c v1.2.0`),
    ...cached('a.io/b@v1.0.0', 'go 1.21\nrequire a.io/c v1.9.0'),
  })

  test.each(versionsOfC.slice(1).map((version, i) => [versionsOfC[i], version]))('%s is below %s', (low, high) => {
    const files = {
      ...mod(`require a.io/c ${low}\nrequire a.io/a v1.0.0`, '1.16'),
      ...cached('a.io/a@v1.0.0', `require a.io/c ${high}`),
    }
    expect(selected(files)).toBe(high)
  })

  test('the graph is pruned only where both modules are of Go 1.17 or later', () => {
    const main = (go) => mod('require a.io/a v1.0.0', go)
    expect(selected({ ...main('1.17'), ...chain('1.17') })).toBe('v1.2.0')
    expect(selected({ ...main('1.17'), ...chain('1.16') })).toBe('v1.9.0')
    expect(selected({ ...main('1.16'), ...chain('1.17') })).toBe('v1.9.0')
  })

  test('go.mod must list at least what the modules in use need, unless -mod=mod', () => {
    const requires = 'require a.io/b v1.0.0\nrequire a.io/c v1.2.0'
    const unused = { ...chain('1.21'), ...mod(requires) }
    const used = { ...unused, 'main.go': importing('main', 'a.io/b', 'a.io/c') }
    expect(selected(unused)).toBe('v1.2.0')
    expect(() => selected(used)).toThrow(
      'lists a.io/c v1.2.0, but a.io/b@v1.0.0 needs v1.9.0; to update it: go mod tidy',
    )
    expect(() => selected({ ...used, ...mod(`${requires}\nexclude a.io/c v1.9.0`) })).not.toThrow()
    expect(selected(unused, { env: { GOFLAGS: '-mod=mod' } })).toBe('v1.9.0')
  })

  test('a requirement on an excluded version is dropped', () => {
    expect(selected({ ...mod('require a.io/a v1.0.0\nexclude a.io/c v1.9.0', '1.16'), ...chain('1.16') })).toBe(
      'v1.2.0',
    )
  })

  test('a module that the workspace raises is opened one level deeper', () => {
    const files = {
      ...chain('1.21'),
      ...cached('a.io/a@v0.9.0', 'go 1.21'),
      ...mod('require a.io/a v1.0.0'),
      'go.work': 'go 1.21\nuse .\nuse ./n',
      'n/go.mod': 'module n\ngo 1.21',
    }
    expect(selected(files)).toBe('v1.2.0')
    expect(selected({ ...files, 'n/go.mod': 'module n\ngo 1.21\nrequire a.io/a v0.9.0' })).toBe('v1.9.0')
  })
})

describe('workspaces', () => {
  const files = {
    ...mod('require a.io/a v1.0.0\nreplace a.io/a => ./one'),
    '/go.work': 'go 1.22\nuse (\n./m\n./n\n)',
    '/n/go.mod': 'module example.com/n\ngo 1.20',
    '/n/n.go': 'package n',
    'm.go': 'package main',
    'one/go.mod': 'module a.io/a',
    'one/p.go': 'package p',
    '/two/go.mod': 'module a.io/a',
    '/two/p.go': 'package p',
  }

  test('their modules see one another unless GOWORK is off', () => {
    expect(resolve('example.com/n', files)).toBe('/n')
    expect(resolve('example.com/n', files, { env: { GOWORK: 'off' } })).toContain('no required module')
  })

  test('a wildcard above the modules matches them', () => {
    expect(rootsOf('./...', files, { dir: '/' })).toEqual(['example.com/m', 'example.com/n'])
  })

  test('go.work settles conflicting replacements', () => {
    const conflict = { ...files, '/n/go.mod': 'module example.com/n\nreplace a.io/a => ../two' }
    expect(resolve('a.io/a', files)).toBe('/m/one')
    expect(() => resolve('a.io/a', conflict)).toThrow('conflicting replacements for a.io/a: /m/one and /two')
    expect(resolve('a.io/a', { ...conflict, '/go.work': `${files['/go.work']}\nreplace a.io/a => ./two` })).toBe('/two')
  })

  test('a later module may replace all versions after one, but not one after all', () => {
    const replacing = (first, second) => ({
      ...files,
      ...mod(`require a.io/a v1.0.0\nreplace a.io/a ${first} => ./one`),
      '/n/go.mod': `module example.com/n\nreplace a.io/a ${second} => ../two`,
    })
    expect(resolve('a.io/a', replacing('v1.0.0', ''))).toBe('/two')
    expect(() => resolve('a.io/a', replacing('', 'v1.0.0'))).toThrow('conflicting replacements for a.io/a@v1.0.0')
  })

  test('go.work cannot replace all versions of its own module', () => {
    const replacing = (what) => ({ ...files, '/go.work': `${files['/go.work']}\nreplace ${what} => ./two` })
    expect(() => resolve('fmt', replacing('example.com/n'))).toThrow('replaced at all versions')
    expect(resolve('example.com/n', replacing('example.com/n v1.0.0'))).toBe('/n')
  })

  test('what they list must be there, once, and cover the directory', () => {
    expect(() => resolve('fmt', { '/go.work': 'use ./gone' })).toThrow('no go.mod in /gone')
    expect(() => resolve('fmt', { '/go.work': 'use ./m\nuse m/.' })).toThrow('appears multiple times')
    expect(() => resolve('fmt', { ...files, '/go.work': 'use ./n' })).toThrow('go work use')
  })
})

describe('vendoring', () => {
  const manifest = '# a.io/a v1.0.0\n## explicit; go 1.19\na.io/a\n'
  const files = {
    ...mod('require a.io/a v1.0.0', '1.23'),
    ...cached('a.io/a@v1.0.0'),
    'vendor/modules.txt': manifest,
    'vendor/a.io/a/a.go': 'package a',
    'vendor/a.io/unlisted/u.go': 'package u',
  }

  test('is the default from Go 1.14 on', () => {
    const old = { ...files, ...mod('require a.io/a v1.0.0', '1.13') }
    expect(resolve('a.io/a', files)).toBe('/m/vendor/a.io/a')
    expect(resolve('a.io/a', files, { env: { GOFLAGS: '-mod=mod' } })).toBe('/cache/a.io/a@v1.0.0')
    expect(resolve('a.io/a', old)).toBe('/cache/a.io/a@v1.0.0')
    expect(resolve('a.io/a', old, { env: { GOFLAGS: '-mod=vendor' } })).toBe('/m/vendor/a.io/a')
  })

  test('the manifest gives versions and packages', () => {
    expect(packagesOf('./vendor/a.io/a', files)['a.io/a'].goVersion).toBe('go1.19')
    expect(resolve('a.io/unlisted', files)).toContain('go mod vendor')
    expect(() => resolve('fmt', { ...files, ...mod('require a.io/a v1.1.0') })).toThrow('inconsistent vendoring')
  })

  test.each([
    ['', ' => ./x'],
    [' => ./x', ''],
    [' => b.io/b v1.0.0', ' => b.io/b v1.1.0'],
  ])('a copy made with %j is stale under %j', (copied, wanted) => {
    const vendored = (replacement) => ({
      ...files,
      ...mod(`require a.io/a v1.0.0\n${replacement && `replace a.io/a${replacement}`}`),
      'vendor/modules.txt': manifest.replace('\n', `${copied}\n`),
    })
    expect(resolve('a.io/a', vendored(copied))).toBe('/m/vendor/a.io/a')
    expect(() => resolve('a.io/a', vendored(wanted))).toThrow('but was copied from')
  })

  test('before Go 1.14 the versions must still agree', () => {
    const stale = { ...files, ...mod('require a.io/a v1.1.0', '1.13') }
    expect(() => resolve('a.io/a', stale, { env: { GOFLAGS: '-mod=vendor' } })).toThrow('modules.txt has v1.0.0')
  })

  test('a workspace uses only a directory that was made for it', () => {
    const workspace = { ...files, 'go.work': 'go 1.23\nuse .' }
    expect(resolve('a.io/a', workspace)).toBe('/cache/a.io/a@v1.0.0')
    expect(resolve('a.io/a', { ...workspace, 'vendor/modules.txt': `## workspace\n${manifest}` })).toBe(
      '/m/vendor/a.io/a',
    )
  })
})
