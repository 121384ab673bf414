import { join } from 'node:path'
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
