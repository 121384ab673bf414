import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { GOTC, project, records } from './support/project'

const read = (path) => readFileSync(fileURLToPath(new URL(`../../../docs/${path}`, import.meta.url)), 'utf8')

const FILES = {
  'lib/lib.go': 'package lib\n\nfunc Pair[T any](a, b T) T { return a }\n',
  'a.go': 'package p\n\nimport "m/lib"\n\nvar n = lib.Pair(one, 2)\nvar _ = lib.Pair(one, "")\n',
  'b.go': 'package p\n\nvar one int8\n',
  'a_test.go': 'package p\n\nvar inTest = one\n',
  'a_windows.go': 'package p\n\nconst other = 1.5\n',
}

test('the examples in the docs are what gotc prints', () => {
  const { run } = project({ 'main.go': read('examples/explain/main.go') })
  const examples = [...read('explain.md').matchAll(/^\$ gotc (.*)\n([^`]*)```/gm)]
  expect(examples.length).toBeGreaterThan(4)
  for (const [, command, output] of examples) {
    const { stdout } = run(command.split(' '))
    expect(stdout.replace(/declared at \S*main\.go/, 'declared at main.go')).toBe(output)
  }
})

test('JSON is one line, and the rest of the package and its imports are known', () => {
  const { dir, run } = project(FILES)
  const { status, stdout, stderr } = run(['explain', '--format', 'json', 'a.go:5'])
  expect([status, stderr]).toEqual([0, ''])
  expect(records(stdout)).toMatchObject([
    {
      file: `${dir}/a.go`,
      line: 5,
      column: 9,
      type: 'int8',
      instantiations: [{ instances: [{ name: 'lib.Pair[int8]' }] }],
    },
  ])
})

test('the place of a diagnostic can be pasted, and an error there gives status 1', () => {
  const { run } = project(FILES)
  const { status, stdout } = run(['explain', run(['check']).stdout.split(' ')[0]])
  expect(status).toBe(1)
  expect(stdout).toContain('Problem: T is int8, and "" is not a value of that type.')
})

test.each([
  [['a_test.go:3'], 'a_test.go:3:5: inTest is a variable of type int8.\n'],
  [['a_windows.go:3'], 'a_windows.go:3:7: other is a constant of type untyped float, with the value 1.5.\n'],
  [['-C', 'lib', '../b.go:3'], expect.stringContaining('b.go:3:5: one is a variable of type int8.')],
  [['a.go:5:18'], 'a.go:5:18: one is a variable of type int8.\nIt is declared at b.go:3:5.\n'],
])('%j', (args, stdout) => {
  expect(project(FILES).run(['explain', ...args])).toEqual({ status: 0, stdout, stderr: '' })
})

test('standard input', () => {
  const { stdout } = project({}).run(['explain', '--', '-:2'], { input: 'package p\nvar n = 1\n' })
  expect(stdout).toBe('<stdin>:2:5: n is a variable of type int.\n')
})

test('a syntax error elsewhere is mentioned', () => {
  const { stdout, stderr } = project({ 'a.go': 'package p\nvar n = 1\nfunc (' }).run(['explain', 'a.go:2'])
  expect([stdout, stderr]).toEqual([
    expect.stringContaining('of type int'),
    expect.stringContaining('syntax error: a.go:3'),
  ])
})

test.each([
  ['a.go', 'Give FILE:LINE'],
  ['a.go:0', 'counting from 1'],
  ['nope.go:1', 'no such file: nope.go'],
  ['go.mod:1', 'go.mod is not a Go file'],
  ['a.go:2', 'no expression at a.go:2'],
  ['a.go:99:1', 'no expression at a.go:99:1'],
])('%s cannot be explained', (place, text) => {
  expect(project(FILES).run(['explain', place])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(text),
  })
})

// The `script` of util-linux gives a command a terminal.
const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '')

test.runIf(hasScript)('on a terminal, check points to the real place of an inference error', () => {
  const source = 'package p\nfunc F[T any]() {}\n//line gen.y:70:1\nfunc é() { F(); _ = nope }\n'
  const { dir, environment } = project({ 'a b.go': source })
  const options = { cwd: dir, env: environment({ NO_COLOR: '1' }), encoding: 'utf8' }
  const { stdout } = spawnSync('script', ['-qec', `'${process.execPath}' '${GOTC}' check`, '/dev/null'], options)
  expect(stdout.match(/hint: to see why.*/g)).toEqual(["hint: to see why, run gotc explain 'a b.go:4:13'"])
})
