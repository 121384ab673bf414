// What holds for every Markdown file: its links lead somewhere, and its code works.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format } from 'node:util'
import { check, verify } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const read = (path) => readFileSync(join(root, path), 'utf8')

function pagesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (/^(\.|node_modules$|dist$|api$)/.test(entry.name)) return []
    return entry.isDirectory() ? pagesIn(path) : path.endsWith('.md') ? [path] : []
  })
}

const FENCE = /^```(\w*)\n(.*?)^```$/gms
const pages = pagesIn('.')
const blocksOf = (page, ...languages) =>
  [...read(page).matchAll(FENCE)].filter(([, language]) => languages.includes(language)).map(([, , code]) => code)

describe('links', () => {
  const anchorsOf = (page) =>
    [
      ...read(page)
        .replace(FENCE, '')
        .matchAll(/^#+ (.*)/gm),
    ].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )

  function brokenLinks(page, text) {
    const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '')
    return [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)]
      .map(([, link]) => link)
      .filter((link) => {
        const [path, anchor] = link.split('#')
        const target = path ? join(dirname(page), path) : page
        if (!existsSync(join(root, target))) return true
        return anchor && !anchorsOf(target.endsWith('.md') ? target : join(target, 'README.md')).includes(anchor)
      })
  }

  test.each(pages)('of %s resolve', (page) => {
    expect(brokenLinks(page, read(page))).toEqual([])
  })

  test('would be noticed if broken', () => {
    const text = '[a](absent.md) [b](#absent) [c](#limits) [d](LICENSE) `f[T](x)` [e](https://example.com)'
    expect(brokenLinks('README.md', text)).toEqual(['absent.md', '#absent'])
  })

  test('of the README reach every page of the manual', () => {
    const manual = pages.filter((page) => dirname(page) === 'docs')
    expect(manual.filter((page) => !read('README.md').includes(`](${page}) |`))).toEqual([])
  })
})

describe('code', () => {
  // Inside the workspace, so that vitest leads the imports to the sources.
  mkdirSync(join(root, 'tools/test/dist'), { recursive: true })
  const scratch = mkdtempSync(join(root, 'tools/test/dist/blocks-'))
  afterAll(() => rmSync(scratch, { recursive: true }))
  afterEach(() => {
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    vi.unstubAllEnvs()
  })

  /** These pages have programs that need arguments or other files, and tests of their own. */
  const TESTED_APART = ['docs/library.md', 'docs/writing-an-analyzer.md']
  const blocks = pages
    .filter((page) => !TESTED_APART.includes(page))
    .flatMap((page) => blocksOf(page, 'ts', 'js').map((code, index) => ({ page, number: index + 1, code })))

  /** What a short example may take as given. */
  function givens() {
    const files = [parseFile('a.go', 'package a; type Client struct{}')]
    return { files, pkg: check('example.com/a', files).package, importer: stdlibImporter() }
  }

  // A comment after a `console.log` is what that prints.
  test.each(blocks)('block $number of $page runs', async ({ page, number, code }) => {
    const path = join(scratch, `${page.replace(/\W/g, '-')}-${number}.ts`)
    writeFileSync(path, code)
    for (const [name, value] of Object.entries(givens())) vi.stubGlobal(name, value)
    for (const name of ['PATH', 'GOROOT']) vi.stubEnv(name, '')
    vi.spyOn(process, 'cwd').mockReturnValue(join(root, 'tools/release/fixtures/module'))
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    await import(path)
    const promised = [...code.matchAll(/console\.log\(.*\) \/\/ (.*)/g)].map(([, text]) => text)
    expect(log.mock.calls.map((values) => format(...values))).toEqual(expect.arrayContaining(promised))
  })

  const expecting = pages.flatMap((page) =>
    blocksOf(page, 'go')
      .filter((code) => /^package .*\bERROR/ms.test(code))
      .map((code) => ({ page, code })),
  )
  test.each(expecting)('the ERROR comments in $page are right', ({ code }) => {
    expect(verify([parseFile('a.go', code, { allErrors: true })], { importer: stdlibImporter() })).toEqual([])
  })
})
