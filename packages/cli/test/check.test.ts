import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { project, records } from './support/project'

const unused = (name) => `package p\n\nfunc _() {\n\t${name} := 1\n}\n`

test('valid code prints nothing', () => {
  const files = { 'a.go': 'package a\nimport "m/b"\nvar _ int = b.N', 'b/b.go': 'package b\nconst N = 1' }
  expect(project(files).run(['check'])).toEqual({ status: 0, stdout: '', stderr: '' })
})

test('piped text is a line for each diagnostic, sorted by place, with notes after a tab', () => {
  const { run } = project({
    'z z/é.go': unused('z'),
    'z z/go.mod': 'module z',
    'b/b.go': unused('b'),
    'a.go': 'package p\nvar x int\nvar x int',
  })
  expect(run(['check'])).toEqual({
    status: 1,
    stdout:
      'a.go:3:5: x redeclared in this block\n\ta.go:2:5: other declaration of x\nb/b.go:4:2: declared and not used: b\n',
    stderr: 'gotc: 1 nested module (z z) was left out; to check it, add --all-modules\n',
  })
  expect(run(['check', '-C', 'z z']).stdout).toBe('é.go:4:2: declared and not used: z\n')
})

test('json gives absolute paths, codes and byte columns', () => {
  const { run, dir } = project({ 'a.go': 'package p\nvar é, _ = 1, missing' })
  expect(records(run(['check', '--format', 'json']).stdout)).toMatchObject([
    {
      file: join(dir, 'a.go'),
      line: 2,
      column: 16,
      endColumn: 23,
      code: 'UndeclaredName',
      message: 'undefined: missing',
    },
  ])
})

test('a package with syntax errors reports the first of each file, and no type errors', () => {
  const { run } = project({ 'a.go': 'package p\nvar = 1\nvar = 2', 'b.go': unused('b') })
  expect(records(run(['check', '--format=json']).stdout)).toMatchObject([{ line: 2, code: 'SyntaxError' }])
})

test('a broken dependency is only named, on standard error', () => {
  const { run } = project({ 'a/a.go': 'package a\nimport _ "m/b"', 'b/b.go': 'package b\nvar X T' })
  expect(run(['check', './a'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'gotc: the dependency m/b has errors; the first is b/b.go:2:7: undefined: T\n',
  })
})

test('files and standard input are patterns', () => {
  const { run } = project({ 'a.go': unused('a'), 'b.go': unused('b') })
  expect(run(['check', 'b.go']).stdout).toBe('b.go:4:2: declared and not used: b\n')
  expect(run(['check', '-'], { input: unused('x') }).stdout).toBe('<stdin>:4:2: declared and not used: x\n')
})

describe('which files are checked', () => {
  const files = {
    'p.go': 'package p',
    'p_test.go': unused('test'),
    'p_windows.go': unused('windows'),
    'p_arm64.go': unused('arm64'),
    'tagged.go': `//go:build e2e\n\n${unused('e2e')}`,
  }
  test.each([
    [[], {}, []],
    [['--tests'], {}, ['test']],
    [['--goos', 'windows'], {}, ['windows']],
    [['--goarch', 'arm64'], {}, ['arm64']],
    [['--tags', 'x,e2e'], {}, ['e2e']],
    [[], { GOOS: 'windows', GOFLAGS: '-tags=e2e' }, ['windows', 'e2e']],
  ])('%j %j', (flags, env, names) => {
    const { stdout } = project(files).run(['check', ...flags], { env })
    expect(stdout.match(/\w+$/gm) ?? []).toEqual(names)
  })
})

test('--go-version overrides go.mod', () => {
  const { run } = project({ 'a.go': 'package p\nfunc _() { for range 3 {} }' })
  expect(run(['check']).status).toBe(0)
  expect(run(['check', '--go-version', '1.21']).stdout).toContain('requires go1.22')
})

test('with --tests, an error is reported once, and variants of a package do not mix', () => {
  const { run } = project({
    'a/a.go': 'package a\ntype T struct{}\nvar _ = missing',
    'a/export_test.go': 'package a\nfunc (T) Peek() {}',
    'a/a_test.go': 'package a_test\nimport ("m/a"; "m/b")\nvar _ a.T = b.New()\nvar _ = b.New().Peek',
    'b/b.go': 'package b\nimport "m/a"\nfunc New() a.T { return a.T{} }',
  })
  expect(run(['check', '--tests'])).toMatchObject({ stdout: 'a/a.go:3:9: undefined: missing\n', stderr: '' })
})
