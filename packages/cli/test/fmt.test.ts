import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './support/project'

const UNTIDY = 'package p\nvar x=[]T{T{1}}\n'
const TIDY = 'package p\n\nvar x = []T{T{1}}\n'
const BROKEN = 'package p\nvar x=\n'

const read = ({ dir }, name) => readFileSync(join(dir, name), 'utf8')

test('formats the Go files below the folder, but not in vendor, testdata or hidden folders', () => {
  const left = ['vendor/a.go', 'b/testdata/a.go', '.git/a.go', 'a.txt']
  const m = project(Object.fromEntries(['a.go', 'b/a.go', ...left].map((name) => [name, UNTIDY])))
  expect(m.run(['fmt'])).toEqual({ status: 0, stdout: '', stderr: '' })
  expect([read(m, 'a.go'), read(m, 'b/a.go')]).toEqual([TIDY, TIDY])
  for (const name of left) expect(read(m, name)).toBe(UNTIDY)

  m.run(['fmt', '--simplify', 'a.txt', 'vendor'])
  for (const name of ['a.txt', 'vendor/a.go']) expect(read(m, name)).toBe('package p\n\nvar x = []T{{1}}\n')
})

test('--check and --diff write nothing, and exit 1 if a file would change', () => {
  const m = project({ 'a.go': UNTIDY, 'b.go': TIDY })
  expect(m.run(['fmt', '--check'])).toEqual({ status: 1, stdout: 'a.go\n', stderr: '' })
  expect(m.run(['fmt', '--diff'])).toMatchObject({
    status: 1,
    stdout: '--- a.go\n+++ a.go\n@@ -1,2 +1,3 @@\n package p\n-var x=[]T{T{1}}\n+\n+var x = []T{T{1}}\n',
  })
  expect(read(m, 'a.go')).toBe(UNTIDY)
  expect(m.run(['fmt', '--check', 'b.go'])).toEqual({ status: 0, stdout: '', stderr: '' })
})

test('a file with a syntax error is reported and left alone', () => {
  const m = project({ 'a.go': BROKEN, 'b.go': UNTIDY })
  expect(m.run(['fmt'])).toEqual({ status: 1, stdout: "a.go:2:8: expected operand, found 'EOF'\n", stderr: '' })
  expect([read(m, 'a.go'), read(m, 'b.go')]).toEqual([BROKEN, TIDY])
})

test('- filters standard input, and keeps errors out of its output', () => {
  const m = project({})
  expect(m.run(['fmt', '-'], { input: 'x:=1\n' })).toEqual({ status: 0, stdout: 'x := 1\n', stderr: '' })
  expect(m.run(['fmt', '-'], { input: BROKEN })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^<stdin>:2:8: /),
  })
})

test('a file keeps its mode and the links to it, and a read-only one its text', () => {
  const m = project({ 'a.go': UNTIDY, 'b.go': UNTIDY })
  chmodSync(join(m.dir, 'a.go'), 0o751)
  chmodSync(join(m.dir, 'b.go'), 0o444)
  symlinkSync('a.go', join(m.dir, 'link.go'))
  const { status, stderr } = m.run(['fmt', 'link.go', 'b.go', 'gone.go'])
  expect(status).toBe(2)
  expect(stderr).toMatch(/cannot format gone.go: no such file.*cannot format b.go: /s)
  expect([read(m, 'a.go'), read(m, 'b.go')]).toEqual([TIDY, UNTIDY])
  expect(statSync(join(m.dir, 'a.go')).mode & 0o777).toBe(0o751)
  expect(readdirSync(m.dir).sort()).toEqual(['a.go', 'b.go', 'go.mod', 'link.go'])
})

test('threads give what one thread gives, in the order of the files', () => {
  const names = Array.from({ length: 40 }, (_, index) => `f${index + 10}.go`)
  const m = project({ ...Object.fromEntries(names.map((name) => [name, UNTIDY])), 'f25.go': BROKEN })
  const alone = m.run(['fmt', '--diff', '--jobs', '1'])
  // The main thread dawdles until a worker has shown itself.
  const env = m.beforeReading('.go', `if (isMainThread) { while (!fs.existsSync('../notes')); } else note(path)`)
  expect(m.run(['fmt', '--diff', '--jobs', '3'], { env })).toEqual(alone)
  expect(m.notes().length).toBeGreaterThan(0)
  expect(m.run(['fmt', '--jobs', '3']).status).toBe(1)
  for (const name of names) expect(read(m, name)).toBe(name === 'f25.go' ? BROKEN : TIDY)
})

test('the file of a thread that dies is reported, and the others are formatted', () => {
  const m = project({ 'a.go': UNTIDY, 'b.go': UNTIDY, 'c.go': UNTIDY })
  const action = `if (isMainThread) { while (!fs.existsSync('../notes')); } else { note(path); process.exit(1) }`
  const { status, stderr } = m.run(['fmt', '--jobs', '2'], { env: m.beforeReading('.go', action) })
  expect(status).toBe(2)
  expect(stderr).toMatch(/^gotc: cannot format [ab].go: its thread failed: it ended\n$/)
  expect(['a.go', 'b.go', 'c.go'].map((name) => read(m, name)).sort()).toEqual([TIDY, TIDY, UNTIDY])
})

test('an interrupted run leaves whole files, and no drafts', () => {
  const names = Array.from({ length: 200 }, (_, index) => `f${index + 100}.go`)
  const m = project(Object.fromEntries(names.map((name) => [name, UNTIDY])))
  const env = m.beforeReading('f110.go', `if (!fs.existsSync('../notes')) process.kill(process.pid, 'SIGINT'); note(1)`)
  expect(m.run(['fmt', '--jobs', '1'], { env })).toEqual({ status: null, stdout: '', stderr: '' })
  expect(readdirSync(m.dir).sort()).toEqual([...names, 'go.mod'])
  expect(new Set(names.map((name) => read(m, name)))).toEqual(new Set([TIDY, UNTIDY]))
})

test('a file that changes meanwhile keeps that change', () => {
  const m = project({ 'a.go': UNTIDY })
  const env = m.beforeReading('a.go', `if (fs.existsSync('../notes')) fs.writeFileSync(path, 'package q'); note(1)`)
  expect(m.run(['fmt'], { env }).stderr).toBe('gotc: cannot format a.go: it has changed since it was read\n')
  expect(read(m, 'a.go')).toBe('package q')
  expect(readdirSync(m.dir).sort()).toEqual(['a.go', 'go.mod'])
})
