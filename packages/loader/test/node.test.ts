import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { loadGraph } from '@gotc/loader'
import { diskFileSystem, nodeHost } from '@gotc/loader/node'
import { afterAll, expect, test } from 'vitest'

const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'gotc loader é ')))
const GO = process.platform === 'win32' ? 'go.exe' : 'go'
const at = (path) => join(root, path)
afterAll(() => rmSync(root, { recursive: true }))

for (const [path, text] of Object.entries({
  [`sdk/bin/${GO}`]: 'not a program',
  'sdk/src/unsafe/unsafe.go': 'package unsafe',
  'sdk/go.env': 'GOFLAGS=-tags=sdk\nGOAMD64=v2\n',
  'user.env': 'GOFLAGS=-tags=user\r\nGOARCH=arm\r\n',
  'bin/README': '',
  'm/go.mod': 'module m',
  'm/a/a.go': 'package a',
})) {
  mkdirSync(dirname(at(path)), { recursive: true })
  writeFileSync(at(path), text)
}
symlinkSync(at(`sdk/bin/${GO}`), at(`bin/${GO}`))
symlinkSync('loop', at('m/loop'))
symlinkSync('..', at('m/a/up'))

test('GOROOT is located through the go on PATH', () => {
  expect(nodeHost({ env: { PATH: at('bin') } }).env.GOROOT).toBe(at('sdk'))
  expect(nodeHost({ env: { PATH: at('bin'), GOROOT: '/given' } }).env.GOROOT).toBe('/given')
  expect(nodeHost({ env: { PATH: at('m') } }).env.GOROOT).toBeUndefined()
})

test('variables come before the user’s file, which comes before GOROOT’s', () => {
  const home = { HOME: root, USERPROFILE: root }
  const env = { GOROOT: at('sdk'), GOENV: at('user.env'), GOARCH: 'arm64', GOFLAGS: '', ...home, TOKEN: 'secret' }
  const found = nodeHost({ env }).env
  expect(found).toMatchObject({ GOARCH: 'arm64', GOFLAGS: '-tags=user', GOAMD64: 'v2', GOPATH: at('go') })
  expect(found).not.toHaveProperty('TOKEN')
  expect(nodeHost({ env: { ...env, GOENV: 'off' } }).env.GOFLAGS).toBe('-tags=sdk')
})

test('the disk tells absence from content', () => {
  const disk = diskFileSystem()
  expect(new TextDecoder().decode(disk.readHead(at('m/a/a.go'), 4))).toBe('pack')
  for (const path of ['none', 'm/loop', 'm/go.mod/below']) {
    expect([disk.readFile(at(path)), disk.kindOf(at(path)), disk.readDirectory(at(path))]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  }
})

test('a module on disk loads, links and all', () => {
  const { packages, failures } = loadGraph(['./...'], nodeHost({ dir: at('m'), env: { GOWORK: 'off' } }))
  expect(failures).toEqual([])
  expect(packages.map(({ files }) => files)).toEqual([[at('m/a/a.go')]])
})
