import { load } from '@gotc/loader'
import { describe, expect, test } from 'vitest'
import { run } from './run'
import { dependingOn, proxyOf, published } from './support'

const leaf = published('a.test/Leaf@v1.0.0-RC', { 'l.go': 'package leaf\nconst N = 1', 'é/𝒜.txt': '', 'é/ｚ.txt': '' })
const top = published('a.test/top@v1.2.0', { 't.go': 'package top\nimport "a.test/Leaf"\nconst N = leaf.N + 1' })
const unused = published('a.test/unused@v1.0.0', { 'u.go': 'package unused' })
const files = dependingOn([top, leaf, unused], ['a.test/top'])
const onlyLeaf = dependingOn([leaf], ['a.test/Leaf'])
const status = (code, headers) => (_, response) => response.writeHead(code, headers).end()

test('what the packages need is fetched, and no more, and then they check', async () => {
  const proxy = await proxyOf([top, leaf, unused])
  const progress = []
  const result = await run(
    { ...files, 'n.go': 'package m\nimport "a.test/top"\nvar _ [2]int = [top.N]int{}' },
    proxy.url,
    {
      onProgress: (state) => progress.push(state),
    },
  )
  expect([result.failures, result.graph.missing]).toEqual([[], []])
  expect(proxy.asked.sort()).toEqual([
    '/a.test/!leaf/@v/v1.0.0-!r!c.mod',
    '/a.test/!leaf/@v/v1.0.0-!r!c.zip',
    '/a.test/top/@v/v1.2.0.mod',
    '/a.test/top/@v/v1.2.0.zip',
  ])
  expect(progress.at(-1)).toMatchObject({ done: 2, total: 2, latest: 'a.test/Leaf@v1.0.0-RC' })
  expect(load(['./...'], result.host)).toMatchObject({ diagnostics: [], failures: [], missing: [] })
})

test('an unpruned module gets its go.mod files first, and then the version that they select', async () => {
  const [low, high] = ['v1.0.0', 'v1.2.0'].map((version) => published(`a.test/c@${version}`, { 'c.go': 'package c' }))
  const raiser = published('a.test/raiser@v1.0.0', {}, high.require)
  const main = dependingOn([low, raiser], ['a.test/c'], '1.16')
  const proxy = await proxyOf([low, high, raiser])
  const { graph } = await run({ ...main, 'go.sum': main['go.sum'] + high.sums }, proxy.url)
  expect(graph.packages[0].module.version).toBe('v1.2.0')
  expect(proxy.asked.filter((path) => path.endsWith('.zip'))).toEqual(['/a.test/c/@v/v1.2.0.zip'])
})

describe('verification', () => {
  const forged = published('a.test/Leaf@v1.0.0-RC', { 'l.go': 'package leaf // forged' }, 'go 1.22')

  test.each(['.mod', '.zip'])('a wrong %s is refused, and neither part is kept', async (extension) => {
    const name = Object.keys(leaf.served).find((path) => path.endsWith(extension))
    const proxy = await proxyOf([{ served: { ...leaf.served, [name]: forged.served[name] } }])
    const { problem, kept, graph } = await run(onlyLeaf, proxy.url)
    expect(problem).toMatch(/^cannot download a.test\/Leaf@v1.0.0-RC: checksum mismatch/)
    expect([kept, graph.missing.length]).toEqual([[], 1])
  })

  test.each([0, 1])('with line %i of go.sum gone, nothing is even asked for', async (line) => {
    const proxy = await proxyOf([leaf])
    const { problem } = await run({ ...onlyLeaf, 'go.sum': leaf.sums.split('\n')[1 - line] }, proxy.url)
    expect([problem, proxy.asked]).toEqual([expect.stringContaining('missing go.sum entry'), []])
  })

  test('two sums that disagree are refused', async () => {
    const { problem } = await run({ ...onlyLeaf, 'go.sum': leaf.sums + forged.sums }, (await proxyOf([leaf])).url)
    expect(problem).toContain('checksum mismatch')
  })
})

describe('GOPROXY', () => {
  test.each([
    [404, ',', true],
    [410, ',', true],
    [403, ',', false],
    [500, ',', false],
    [403, '|', true],
    [500, '|', true],
  ])('after status %i and "%s", whether the next is asked: %s', async (code, separator, goesOn) => {
    const [first, second] = [await proxyOf([], status(code)), await proxyOf([leaf])]
    const { problem } = await run(onlyLeaf, `${first.url}${separator}${second.url}/`)
    expect(second.asked.length).toBe(goesOn ? 2 : 0)
    expect(problem).toEqual(goesOn ? '' : expect.stringContaining(`status ${code}`))
  })

  test.each([
    ['off', 'disabled by GOPROXY=off'],
    ['direct', 'cannot fetch from version control ("direct"); name a proxy that has it in GOPROXY'],
  ])('%s ends the list', async (word, message) => {
    const [empty, full] = [await proxyOf([]), await proxyOf([leaf])]
    expect((await run(onlyLeaf, `${empty.url},${word},${full.url}`)).problem).toContain(message)
    expect(full.asked).toEqual([])
  })

  test.each(['nonsense', 'ftp://127.0.0.1', ' , ', 'https://ann:1/secret@127.0.0.1', 'http://ann:secret@a.test'])(
    '"%s" is refused, and not quoted',
    async (setting) => {
      const { problem } = await run(onlyLeaf, setting, { fetch: () => expect.unreachable() })
      expect(problem).toMatch(/: (entry 1 of )?GOPROXY /)
      expect(problem).not.toContain('secret')
    },
  )

  test('credentials go in a header, and never into a message', async () => {
    const proxy = await proxyOf([], (request, response) => {
      const isKnown = request.headers.authorization === `Basic ${btoa('ann:se/cret')}`
      return response.writeHead(isKnown ? 403 : 400).end('se/cret')
    })
    const { problem } = await run(onlyLeaf, `${proxy.url.replace('//', '//ann:se%2Fcret@')}/token`)
    expect(problem).toContain(`${proxy.url} answers with status 403`)
    expect(problem).not.toMatch(/ann:|cret|token/)
    const quoting = (url) => Promise.reject(new Error(`no luck with ${url}`))
    expect((await run(onlyLeaf, `${proxy.url}/token`, { fetch: quoting })).problem).not.toContain('token')
  })

  test.each([
    [{ GOPRIVATE: 'a.test' }, true],
    [{ GOPRIVATE: 'b.test, *.test/L?[a-c]f/' }, true],
    [{ GONOPROXY: 'a.*' }, true],
    [{ GOPRIVATE: 'a.test', GONOPROXY: 'b.test' }, true],
    [{ GOPRIVATE: 'a.test', GONOPROXY: 'none' }, false],
    [{ GOPRIVATE: 'a.tes,a.test/Leaf/sub,*Leaf,a.test/[^L]eaf,[' }, false],
  ])('with %j, whether the path is kept from the proxy: %s', async (proxies, isPrivate) => {
    const proxy = await proxyOf([leaf])
    const { problem } = await run(onlyLeaf, proxy.url, { proxies })
    expect(proxy.asked.length).toBe(isPrivate ? 0 : 2)
    expect(problem).toEqual(isPrivate ? expect.stringContaining('keeps it from every proxy') : '')
  })
})

describe('a poor connection', () => {
  const troubles = {
    'a busy proxy': status(429, { 'retry-after': '0' }),
    'a dropped connection': (_, response) => response.destroy(),
    'an answer that breaks off': (_, response) =>
      response.writeHead(200, { 'content-length': 99 }).write('x', () => response.destroy()) || true,
    silence: () => true,
    'silence within an answer': (_, response) => response.writeHead(200).write('x') || true,
  }

  test.each(Object.keys(troubles))('%s is tried again, but not for ever', async (name) => {
    const patience = { silence: 1000, attempts: 2 }
    const once = await proxyOf([leaf], (request, response, count) => count === 1 && troubles[name](request, response))
    expect((await run(onlyLeaf, once.url, { patience: { silence: 1000 } })).problem).toBe('')
    const always = await proxyOf([leaf], troubles[name])
    expect((await run(onlyLeaf, always.url, { patience })).problem).toContain(always.url)
    expect(always.asked).toHaveLength(4)
  })

  test('an endless answer is cut off at the limit', async () => {
    const mebibyte = new Uint8Array(1 << 20)
    const endless = { getReader: () => ({ read: async () => ({ value: mebibyte }) }) }
    const fetch = async () => ({ status: 200, headers: new Headers(), body: endless })
    expect((await run(onlyLeaf, 'http://127.0.0.1', { fetch })).problem).toContain('more than the 16 MiB allowed')
  })

  test('a proxy that never answers is given up once, and its modules share a line', async () => {
    const modules = [...'abcdef'].map((name) => published(`a.test/${name}@v1.0.0`, {}))
    const proxy = await proxyOf([], troubles['a dropped connection'])
    const main = dependingOn(
      modules,
      [...'abcdef'].map((name) => `a.test/${name}`),
    )
    const { failures } = await run(main, proxy.url, { concurrency: 1 })
    expect(failures).toEqual([{ kind: 'module', message: expect.stringMatching(/c@v1.0.0 and 3 more: cannot reach/) }])
    expect(proxy.asked).toHaveLength(8)
  })

  test('a signal stops it', async () => {
    const controller = new AbortController()
    const proxy = await proxyOf([], () => controller.abort(new Error('enough')) ?? true)
    await expect(run(onlyLeaf, proxy.url, { signal: controller.signal })).rejects.toThrow('enough')
  })
})
