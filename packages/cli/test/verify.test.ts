import { expect, test } from 'vitest'
import { project } from './support/project'

const cases = {
  'good.go': 'package p\nvar _ = x /* ERROR "undefined" */\nfunc _() { assert(1 < 2) }',
  'bad.go': 'package p\nvar _ = x\nvar _ = 1 // ERROR "never"\n',
  'ignored.go': '//go:build ignore\n\npackage p\nvar _ = x',
  'name_windows_test.go': '//go:build linux\n\npackage p',
  'folder/a.go': 'package p\nimport "m/library"\nvar A = library.N',
  'folder/b.go': 'package p\nvar _ string = A // ERRORx "cannot use A .* int"\n',
  'library/l.go': 'package library\nvar N int',
}

test('files and folders pass, and only a build constraint skips', () => {
  expect(project(cases).run(['verify', 'good.go', 'folder', 'ignored.go', 'name_windows_test.go'])).toEqual({
    status: 0,
    stdout: '3 passed, 0 failed, 1 skipped\n',
    stderr: '',
  })
})

test('unexpected and missing errors both fail', () => {
  const { status, stdout } = project(cases).run(['verify', 'bad.go', 'good.go'])
  expect(status).toBe(1)
  expect(stdout).toMatch(/^bad\.go:2:9: unexpected error: .*undefined: x/m)
  expect(stdout).toMatch(/^bad\.go:3:9: missing error: .*never/m)
  expect(stdout).toMatch(/\n1 passed, 1 failed, 0 skipped\n$/)
})

test('--halt stops at the first error with a stack trace', () => {
  const { status, stdout, stderr } = project(cases).run(['verify', '--halt', 'bad.go', 'good.go'])
  expect([status, stdout]).toEqual([1, 'bad.go:2:9: undefined: x\n0 passed, 1 failed, 0 skipped\n'])
  expect(stderr).toMatch(/^ {4}at /m)
})

test("--trace prints the checker's steps on standard error", () => {
  const { stdout, stderr } = project(cases).run(['verify', '--trace', 'good.go'])
  expect(stdout).toBe('1 passed, 0 failed, 0 skipped\n')
  expect(stderr).toContain('1 < 2')
})
