import { closeSync, existsSync, openSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { project, records } from './support/project'

const posix = process.platform !== 'win32'
const manyErrors = { 'a.go': `package p\n${'var _ = missing\n'.repeat(20_000)}` }

test.each([
  ['check', 1],
  ['info', 2],
])('%s ends quietly when its reader leaves', async (command, status) => {
  const { child, ended } = project(manyErrors).start([command, '.'])
  child.stdout.once('data', () => child.stdout.destroy())
  expect(await ended).toMatchObject({ status, stderr: '' })
})

test.runIf(existsSync('/dev/full'))('output that cannot be written is a failure', () => {
  const full = openSync('/dev/full', 'w')
  const result = project({ 'a.go': 'package p' }).run(['check', '--format=sarif'], { stdio: ['ignore', full, 'pipe'] })
  closeSync(full)
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot write the output') })
})

test.runIf(posix).each(['1', '2'])('Ctrl-C ends a busy run at once, with --jobs %s', async (jobs) => {
  const { start, beforeReading, notes } = project({ 'a/a.go': 'package a', 'b/b.go': 'package b' })
  const { child, ended } = start(['check', '--jobs', jobs], beforeReading('b.go', 'note("busy"); for (;;);'))
  await vi.waitUntil(() => notes().length > 0, 30_000)
  child.kill('SIGINT')
  expect(await ended).toEqual({ status: 'SIGINT', stdout: '', stderr: '' })
})

test('a file that vanishes is a failure, and the other packages are still checked', () => {
  const { run, beforeReading } = project({ 'a/a.go': 'package a\nvar _ = x', 'b/b.go': 'package b' })
  expect(run(['check'], { env: beforeReading('b.go', 'fs.rmSync(path)') })).toEqual({
    status: 2,
    stdout: 'a/a.go:2:9: undefined: x\n',
    stderr: expect.stringMatching(/^gotc: .*b\.go.*\n$/),
  })
})

test('an internal error names the package and asks for a report', () => {
  const { run, beforeReading } = project({ 'a/a.go': 'package a\nvar _ = x', 'b/b.go': 'package b' })
  const { status, stdout, stderr } = run(['check'], {
    env: beforeReading('b.go', 'return { get length() { throw new Error("boom") } }'),
  })
  expect([status, stdout]).toEqual([2, 'a/a.go:2:9: undefined: x\n'])
  expect(stderr).toMatch(/^gotc: internal error while checking package m\/b .*boom.*report/)
})

test.runIf(posix)('a symlink loop ends', () => {
  const { run, dir } = project({ 'a/a.go': 'package a' })
  symlinkSync('..', join(dir, 'a/up'))
  symlinkSync('self', join(dir, 'self'))
  expect(run(['check']).status).toBe(0)
})

test.runIf(posix)('control characters in names and messages are never printed raw', () => {
  const { run, dir } = project({ 'a\x1b[2J\n.go': 'package p\nvar _ int = `\x1b]0;\x07\u009b\u202e`' })
  for (const args of [
    ['check'],
    ['check', '--format=json'],
    ['check', '--format=sarif'],
    ['info', '.'],
    ['check', '\x1b'],
  ]) {
    const { stdout, stderr } = run(args)
    expect(stdout + stderr).toMatch(/\\(x|u00)1b/)
    expect(stdout + stderr).not.toMatch(/[^\n\t -~]/)
  }
  expect(records(run(['check', '--format=json']).stdout)[0].file).toBe(join(dir, 'a\x1b[2J\n.go'))
})
