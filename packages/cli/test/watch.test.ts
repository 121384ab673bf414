import { appendFileSync, cpSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { project } from './support/project'

test.each(['on', 'off'])('--watch runs again after each change, with the cache %s', async (cache) => {
  const { start, write, home } = project({
    'a/a.go': 'package a\nconst N = 1',
    'b/b.go': 'package b\nimport "m/a"\nvar _ = a.N',
  })
  const { child, output, ended } = start(['check', '--watch'], {
    GOTC_CACHE: cache === 'on' ? join(home, 'cache') : 'off',
  })
  const printed = (stream, text) => vi.waitUntil(() => output[stream].includes(text), 30_000)

  await printed('stderr', 'Watching')
  expect(output.stdout).toBe('')
  write({ 'a/a.go': 'package a\nconst Renamed = 1' })
  await printed('stdout', 'b/b.go:3:11: undefined: a.N\n')
  write({ 'go.mod': 'nonsense' })
  await printed('stderr', 'go.mod:1')
  write({ 'go.mod': 'module m', 'new/deep/c.go': 'package c\nvar _ = x' })
  await printed('stdout', 'new/deep/c.go:2:9: undefined: x\n')
  child.kill('SIGINT')
  expect((await ended).status).toBe('SIGINT')
})

async function watching(files, args = []) {
  const made = project(files)
  const { output } = made.start(['check', '--watch', ...args])
  const reports = () => output.stderr.split('Watching').length - 1
  await vi.waitUntil(reports, 30_000)
  return { ...made, output, printed: (text) => vi.waitUntil(() => output.stdout.includes(text), 30_000) }
}

/** Long enough for a change to have been looked at. */
const QUIET_MS = 500

test.each([
  ['removed and made again', (folder) => rmSync(folder, { recursive: true })],
  ['swapped for a copy', (folder) => renameSync(folder, join(folder, '../../elsewhere'))],
])('--watch goes on seeing a folder that was %s', async (_, takeAway) => {
  const { dir, home, printed } = await watching({ 'a/a.go': 'package a', 'a/deep/d.go': 'package deep' })
  cpSync(join(dir, 'a'), join(home, 'copy'), { recursive: true, preserveTimestamps: true })
  takeAway(join(dir, 'a'))
  renameSync(join(home, 'copy'), join(dir, 'a'))
  await sleep(QUIET_MS)
  appendFileSync(join(dir, 'a/deep/d.go'), '\nvar _ = worse')
  await printed('undefined: worse')
  appendFileSync(join(dir, 'a/a.go'), '\nvar _ = bad')
  await printed('undefined: bad')
})

test('--watch neither reads nor reports for files that cannot matter', async () => {
  const { start, write, beforeReading, notes } = project({ 'a.go': 'package a', 'server.log': '' })
  const { output } = start(['check', '--watch'], beforeReading('a.go', 'note(path)'))
  await vi.waitUntil(() => output.stderr.includes('Watching'), 30_000)
  await sleep(QUIET_MS)
  const before = [notes().length, output.stderr]
  write({ 'server.log': 'more', '.a.go.swp': '', '.#a.go': '', '.git/HEAD': '' })
  await sleep(QUIET_MS)
  expect([notes().length, output.stderr]).toEqual(before)
})

test.runIf(process.platform !== 'win32')('--watch follows a linked file', async () => {
  const { dir, home, start } = project({})
  writeFileSync(join(home, 'real.go'), 'package m')
  symlinkSync(join(home, 'real.go'), join(dir, 'link.go'))
  const { output } = start(['check', '--watch'])
  await vi.waitUntil(() => output.stderr.includes('Watching'), 30_000)
  appendFileSync(join(home, 'real.go'), '\nvar _ = bad')
  await vi.waitUntil(() => output.stdout, 30_000)
  expect(output.stdout).toBe('link.go:2:9: undefined: bad\n')
})

test('--watch --all-modules finds a new module', async () => {
  const { write, printed, output } = await watching({ 'a.go': 'package a' }, ['--all-modules'])
  write({ 'new/go.mod': 'module new', 'new/n.go': 'package n\nvar _ = x' })
  await printed('new/n.go:2:9: undefined: x')
  expect(output.stderr).not.toContain('left out')
})
