import { nodeSource } from '@gotc/download/node'
import { describe, expect, test } from 'vitest'
import { run } from './run'
import { dependingOn, proxyOf, published } from './support'

const ZIP = '/a.test/z/@v/v1.0.0.zip'
const CENTRAL_HEADER = Buffer.from('PK\x01\x02', 'latin1')

/** go.sum vouches for these files, so only the rules can refuse them. `spoil` changes the bytes of the zip. */
async function fetchZip(files, spoil = (zip) => zip, options = {}) {
  const module = published('a.test/z@v1.0.0', { 'z.go': 'package z', ...files })
  const proxy = await proxyOf([{ served: { ...module.served, [ZIP]: spoil(module.served[ZIP]) } }])
  return run(dependingOn([module], ['a.test/z']), proxy.url, options)
}

/** Changes the size that the last entry claims. */
const claiming = (size) => (zip) => {
  zip.writeUInt32LE(size, zip.lastIndexOf(CENTRAL_HEADER) + 24)
  return zip
}

test.each([
  [{ '/other@v1.0.0/a.go': '' }, 'is outside a.test/z@v1.0.0/'],
  [{ '../a.go': '' }, 'has the path element ".."'],
  [{ 'a//b': '' }, 'has the path element ""'],
  [{ 'a\\b': '' }, 'has the character "\\\\"'],
  [{ 'c:a': '' }, 'has the character ":"'],
  [{ 'a\nb': '' }, 'has the character "\\n"'],
  [{ 'dir/Aux.txt': '' }, 'has a name that Windows reserves'],
  [{ 'Z.go': '' }, 'differs only in case from "z.go"'],
  [{ 'Dir/a': '', 'dir/b': '' }, 'differs only in case from "Dir"'],
  [{ ſ: '', s: '' }, 'differs only in case'],
  [{ 'z.go/a': '' }, 'both a file and a folder'],
  [{ 'sub/go.mod': '' }, 'is a go.mod that is not at the top'],
  [{ link: ['/etc', { os: 3, attrs: 0o120777 << 16 }] }, 'is a link'],
])('%j is refused', async (files, message) => {
  const { problem, kept } = await fetchZip(files)
  expect([problem, kept]).toEqual([expect.stringContaining(message), []])
})

test('a name that comes twice is refused', async () => {
  const twice = (zip) => Buffer.from(zip.toString('latin1').replaceAll('/y.go', '/z.go'), 'latin1')
  expect((await fetchZip({ 'y.go': '' }, twice)).problem).toContain('is there twice')
})

test('sizes are limited before anything is expanded', async () => {
  expect((await fetchZip({ LICENSE: '' }, claiming(17 << 20))).problem).toContain('is larger than 16 MiB')
  expect((await fetchZip({ big: '' }, claiming(500 << 20))).problem).toContain('larger than 500 MiB')
})

test('odd but lawful entries pass, and folders are not kept', async () => {
  const { problem, kept } = await fetchZip({
    'd/': '',
    'd/a b!#$%&()+,=@[]^_{}~.x': ['x', { level: 0 }],
    ß: '',
    ss: '',
  })
  expect(problem).toBe('')
  expect(kept.filter((name) => name.includes('/d/'))).toEqual(['a.test/z@v1.0.0/d/a b!#$%&()+,=@[]^_{}~.x'])
})

test('the 64-bit form of the directory is read', async () => {
  const widened = (zip) => {
    const end = zip.subarray(-22)
    const wide = Buffer.alloc(56 + 20)
    wide.writeUInt32LE(0x06064b50)
    wide.writeUInt32LE(end.readUInt16LE(10), 32)
    wide.writeUInt32LE(end.readUInt32LE(16), 48)
    wide.writeUInt32LE(0x07064b50, 56)
    wide.writeUInt32LE(zip.length - 22, 64)
    return Buffer.concat([zip.subarray(0, -22), wide, end.fill(0xff, 8, 20)])
  }
  expect(await fetchZip({}, widened)).toMatchObject({ problem: '', downloaded: [{ path: 'a.test/z' }] })
})

describe.each([
  ['portable', undefined],
  ['native', nodeSource({ GOTC_MODULES: '/unused' }).codec],
])('with the %s codec', (_, codec) => {
  test.each([10, 2_000_000])('a file that claims %i bytes and has a million is refused', async (size) => {
    const { problem } = await fetchZip({ bomb: '0'.repeat(1e6) }, claiming(size), { codec })
    expect(problem).toContain(`does not expand to the ${size} bytes that it claims`)
  })

  test('a zip with any one byte changed is refused, or is the same files', async () => {
    const module = published('a.test/z@v1.0.0', { 'z.go': 'package z // zzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz' })
    const main = dependingOn([module], ['a.test/z'])
    const sound = module.served[ZIP]
    for (let at = 0; at < sound.length; at++) {
      const served = { ...module.served, [ZIP]: Buffer.from(sound).fill(sound[at] ^ 0x81, at, at + 1) }
      const fetch = async (url) => new Response(served[new URL(url).pathname])
      const { problem, graph } = await run(main, 'http://127.0.0.1', { fetch, codec })
      if (graph.missing.length > 0) expect(problem).toMatch(/: (the zip is|what the proxy sent|checksum mismatch)/)
      else expect(graph.packages[0].name).toBe('z')
    }
  })
})
