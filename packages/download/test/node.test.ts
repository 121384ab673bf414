import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { download } from '@gotc/download'
import { DiskModuleStore, nodeSource } from '@gotc/download/node'
import { load } from '@gotc/loader'
import { nodeHost } from '@gotc/loader/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { gatewayFor } from '../src/node/gateway'
import { dependingOn, proxyOf, published } from './support'

const module = published('a.test/Dep@v1.0.0', { 'd.go': 'package dep', 'sub/deep/s.go': 'package deep' })
const main = dependingOn([module], ['a.test/Dep/sub/deep'])

function folderWith(files) {
  const dir = mkdtempSync(join(tmpdir(), 'gotc-download-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), content)
  }
  return dir
}

function machine(variables, homeFiles = {}) {
  const home = folderWith(homeFiles)
  const env = { HOME: home, USERPROFILE: home, ...variables }
  const host = nodeHost({ dir: folderWith(main), env })
  const store = new DiskModuleStore(host.env.GOTC_MODULES)
  return { host, store, download: () => download(['.'], { ...host, ...nodeSource(env), patience: { backoff: 1 } }) }
}

test('a folder serves as a proxy, and the host then finds the module by itself', async () => {
  const [empty, full] = [folderWith({}), folderWith(module.served)].map((dir) => pathToFileURL(dir).href)
  const { host, store, download } = machine({ GOPROXY: `${empty},${full}` })
  expect((await download()).failures).toEqual([])
  expect(load(['.'], host)).toMatchObject({ diagnostics: [], missing: [] })
  expect(store.contents()).toEqual({ modules: 1, bytes: 2 * 'module a.test/Dep\ngo 1.21\n'.length + 23 })
  expect((await download()).downloaded).toEqual([])
  expect(store.clear().modules).toBe(1)
  expect(load(['.'], host).missing).toHaveLength(1)
})

test('a store of version 1 is read', () => {
  const dir = folderWith({
    'go.mod': 'module m\ngo 1.21\nrequire example.com/kept v1.0.0\n',
    'go.sum': `example.com/kept v1.0.0 h1:0yfaSlE1W9Cf3t5CYIRIsowC69CVJ5O6FJCDKxrmWmo=
example.com/kept v1.0.0/go.mod h1:Vs0o48k9eQ9/QsLcJODAWc5itv+sInn0Bgy5B6SDnWQ=`,
    'm.go': 'package m\nimport "example.com/kept"\nvar _ [42]int = [kept.Answer]int{}',
  })
  const GOTC_MODULES = fileURLToPath(new URL('fixtures/store', import.meta.url))
  expect(load(['.'], nodeHost({ dir, env: { HOME: dir, GOTC_MODULES } }))).toMatchObject({
    diagnostics: [],
    missing: [],
  })
  expect(new DiskModuleStore(GOTC_MODULES).contents().modules).toBe(1)
})

test('what `go env -w` wrote counts', () => {
  const GOENV = join(folderWith({ env: 'GOPROXY=off\nGOPRIVATE=a.test\n' }), 'env')
  expect(nodeSource({ GOENV, GOTC_MODULES: '/unused', GOPRIVATE: 'b.test' }).proxies).toEqual({
    GOPROXY: 'off',
    GOPRIVATE: 'b.test',
  })
})

describe('the store on disk', () => {
  test('takes two runs at once', async () => {
    const { host, download } = machine({ GOPROXY: (await proxyOf([module])).url })
    const results = await Promise.all([download(), download()])
    expect(results.flatMap(({ failures, graph }) => [...failures, ...graph.missing])).toEqual([])
    expect(readdirSync(join(host.env.GOTC_MODULES, 'v1'))).toHaveLength(2)
  })

  test('removes the old drafts of killed runs, and nothing that is not its own', async () => {
    const { store, download } = machine({ GOPROXY: (await proxyOf([module])).url })
    const [old, fresh, foreign] = [`${'a'.repeat(64)}.1.tmp`, `${'b'.repeat(64)}.1.tmp`, 'notes']
    for (const name of [old, fresh, foreign]) mkdirSync(join(store.folder, 'v1', name), { recursive: true })
    for (const name of [old, foreign]) utimesSync(join(store.folder, 'v1', name), 0, 0)
    await download()
    const others = () => readdirSync(join(store.folder, 'v1')).filter((name) => name.length !== 64)
    expect(others()).toEqual([fresh, foreign])
    store.clear()
    expect(others()).toEqual([foreign])
  })

  test('says so if it cannot be written', async () => {
    const GOTC_MODULES = join(folderWith({ file: '' }), 'file')
    const { failures } = await machine({ GOPROXY: (await proxyOf([module])).url, GOTC_MODULES }).download()
    expect(failures[0].message).toContain(`cannot write to ${GOTC_MODULES}`)
  })
})

describe('requests', () => {
  test('a redirect is followed, without the credentials', async () => {
    const heard = []
    const storage = await proxyOf([module], ({ headers }) => void heard.push(headers.authorization))
    const front = await proxyOf([], ({ url }, response) =>
      response.writeHead(302, { location: storage.url + url }).end(),
    )
    expect((await machine({ GOPROXY: front.url.replace('//', '//ann:secret@') }).download()).failures).toEqual([])
    expect(heard).toEqual([undefined, undefined])
  })

  test.each([
    ['/again', 'redirects more than 10 times'],
    ['file:///', 'redirects to an insecure URL'],
  ])('a redirect to %s is refused', async (location, message) => {
    const proxy = await proxyOf([], (_, response) => response.writeHead(302, { location }).end())
    expect((await machine({ GOPROXY: proxy.url }).download()).failures[0].message).toContain(message)
  })

  test('.netrc is not used without HTTPS', async () => {
    const heard = []
    const proxy = await proxyOf([module], ({ headers }) => void heard.push(headers.authorization))
    await machine({ GOPROXY: proxy.url }, { '.netrc': 'machine 127.0.0.1 login ann password secret' }).download()
    expect(heard).toEqual([undefined, undefined])
  })

  test('HTTP_PROXY carries plain requests', async () => {
    const heard = new Set()
    const gateway = await proxyOf(
      [module],
      ({ headers }) => void heard.add(`${headers.host} ${headers['proxy-authorization']}`),
    )
    const env = { GOPROXY: 'http://modules.test', http_proxy: `ann:secret@127.0.0.1:${gateway.port}` }
    expect((await machine(env).download()).failures).toEqual([])
    expect([...heard]).toEqual([`modules.test Basic ${btoa('ann:secret')}`])
  })

  test.each([
    ['https://a.b.test', '', true],
    ['https://a.b.test', '*', false],
    ['https://a.b.test', 'x.test, B.test', false],
    ['https://ab.test', 'b.test', true],
    ['https://b.test', '.b.test', true],
    ['https://a.b.test', '*.b.test', false],
    ['https://b.test', 'b.test:443', false],
    ['https://b.test:8443', 'b.test:443', true],
    ['https://192.0.2.7', '192.0.2.0/24', false],
    ['https://192.0.2.7', '2.7,192.0.3.0/24,bad/range', true],
    ['https://[2001:db8::1]', '2001:db8::1', false],
    ['https://localhost', '', false],
  ])('whether %s takes the gateway with NO_PROXY=%s: %s', (url, NO_PROXY, takes) => {
    expect(gatewayFor(new URL(url), { HTTPS_PROXY: '127.0.0.1:1', NO_PROXY }) !== undefined).toBe(takes)
  })
})
