import { readFileSync } from 'node:fs'
import { deflateSync, inflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { workspaceOf } from '../src/examples/example'
import { decodeLink, encodeLink } from '../src/workspace/link'
import { startingText, whyNotFileName } from '../src/workspace/workspace'

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim()
const linkOf = (content) => `#v1=${deflateSync(JSON.stringify(content)).toString('base64url')}`
const plain = workspaceOf({ 'main.go': 'package main\n' })

describe('a link', () => {
  // People have kept links like this one. The fixture is never regenerated.
  test('of version 1 opens', async () => {
    const workspace = JSON.parse(fixture('link-v1.json'))
    expect(await decodeLink(fixture('link-v1.txt'))).toEqual({ workspace, warnings: [] })
  })

  test('is written as documented, and gives back any text', async () => {
    const text = `// é 😀 \ud800 \0 <b>\n${'日本語'.repeat(100_000)}`
    const workspace = workspaceOf({ 'a/b.go': text }, { goVersion: 'go1.18', experiments: ['tuples'], vet: false })
    const link = await encodeLink(workspace)
    expect(link).toMatch(/^#v1=[\w-]+$/)
    expect(JSON.parse(inflateSync(Buffer.from(link.slice(4), 'base64url')).toString())).toEqual(workspace)
    expect((await decodeLink(link)).workspace).toEqual(workspace)
  })

  test('that is cut short anywhere does not open', async () => {
    const link = linkOf(plain)
    for (let length = 1; length < link.length; length++) {
      expect((await decodeLink(link.slice(0, length))).workspace).toBeUndefined()
    }
  })

  test.each([
    ['#section', 'not a playground link'],
    ['#v2=abc', 'newer version'],
    ['#v1=%%%', 'damaged'],
    [linkOf(null), 'settings'],
    [linkOf({ ...plain, files: [] }), 'no files'],
    [linkOf({ ...plain, files: [{ name: 'a.go', text: 1 }] }), 'damaged'],
    [linkOf({ ...plain, files: [{ name: '../a.go', text: '' }] }), 'bad file name'],
    [linkOf({ ...plain, files: [...plain.files, ...plain.files] }), 'bad file name'],
    [linkOf(workspaceOf({ 'a.go': ' '.repeat(17 << 20) })), '16 MiB'],
  ])('that is bad gives a reason (%#)', async (link, reason) => {
    expect((await decodeLink(link)).reason).toContain(reason)
  })

  test('is not written if it could not be read', async () => {
    await expect(encodeLink(workspaceOf({ 'a.go': ' '.repeat(17 << 20) }))).rejects.toThrow('16 MiB')
  })

  test('opens without the settings that are unknown, and says so', async () => {
    const link = linkOf({ ...plain, goVersion: 'go9', experiments: ['sumtypes'], later: true })
    expect(await decodeLink(link)).toEqual({
      workspace: plain,
      warnings: [expect.stringContaining('"sumtypes"'), expect.stringContaining('"go9"')],
    })
  })

  test('has its line endings made the editor’s', async () => {
    expect((await decodeLink(linkOf(workspaceOf({ 'main.go': 'package main\r\n' })))).workspace).toEqual(plain)
  })
})

describe('a new file', () => {
  test.each(['a.txt', '/a.go', 'a//b.go', '_a.go', 'a b.go', 'MAIN.go', 'main.go/a.go', 'go.mod/a.go'])(
    'cannot be called %s',
    (name) => {
      expect(whyNotFileName(name, ['main.go'])).toBeTypeOf('string')
    },
  )

  test('starts with the package clause of its folder', () => {
    const files = [{ name: 'a.go', text: '// Doc.\npackage demo\n' }]
    expect(startingText('b.go', files)).toBe('package demo\n\n')
    expect(startingText('x/my-shapes/b.go', files)).toBe('package my_shapes\n\n')
  })
})
