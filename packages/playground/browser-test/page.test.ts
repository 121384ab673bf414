import { readFileSync } from 'node:fs'
import type { BrowserContext, Page } from 'playwright-core'
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { workspaceOf } from '../src/examples/example'
import { encodeLink } from '../src/workspace/link'
import { startSite } from './site'

let site: Awaited<ReturnType<typeof startSite>>
let context: BrowserContext
let page: Page
let mishaps: string[]

beforeAll(async () => {
  site = await startSite()
  return site.stop
})

beforeEach(async () => {
  mishaps = []
  context = await site.browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
  context.on('weberror', (error) => mishaps.push(error.error().message))
  context.on(
    'response',
    (response) => response.status() < 400 || mishaps.push(`${response.status()} ${response.url()}`),
  )
  context.on('request', (request) => request.url().startsWith(site.url) || mishaps.push(`fetched ${request.url()}`))
  page = await context.newPage()
})

afterEach(async () => {
  await context.close()
  expect(mishaps).toEqual([])
})

const textOf = (selector) => expect.poll(async () => (await page.locator(selector).allInnerTexts()).join('\n'))
const selectedText = () => expect.poll(() => page.evaluate(() => String(getSelection())))
const token = (text) => page.locator('.cm-content').getByText(text, { exact: true })

async function open(fragment = '') {
  await page.goto(site.url + fragment)
  await page.locator('#problems[aria-busy=false]').waitFor()
}

async function openCode(text, settings) {
  await open(await encodeLink(workspaceOf({ 'main.go': text }, settings)))
}

async function typeAtEnd(text) {
  await page.locator('.cm-content').focus()
  await page.keyboard.press('ControlOrMeta+End')
  await page.keyboard.type(text)
}

test('a typed error is underlined and listed, and a click goes to it', async () => {
  await open()
  await textOf('#verdict').toBe('No problems')
  await typeAtEnd('var _ int = "text"\n')
  await textOf('#problems').toContain('cannot use "text" (untyped string constant) as int value')
  await textOf('.cm-lintRange-error').toBe('"text"')
  await page.locator('#problems .main').click()
  await selectedText().toBe('"text"')
  await page.keyboard.type('1')
  await textOf('#verdict').toBe('No problems')
  await textOf('.cm-lintRange-error').toBe('')
})

test('hover shows the type and the value', async () => {
  await open()
  await token('kibibyte').last().hover()
  await textOf('.cm-lsp-hover-tooltip').toMatch(/const kibibyte untyped int = 1024/)
})

test('completion offers the members of a package and of a value in half-typed code', async () => {
  await openCode('package main\nimport "strings"\nfunc main() {\n')
  await typeAtEnd('if strings.NewRea')
  await textOf('.cm-tooltip-autocomplete [aria-selected]').toContain('func(s string) *strings.Reader')
  await page.locator('.cm-tooltip-autocomplete [aria-selected]').click()
  await page.keyboard.type('("").')
  await textOf('.cm-completionLabel').toContain('ReadRune')
  await textOf('.cm-content').toContain('if strings.NewReader("").')
})

test('go to definition opens the other file', async () => {
  await open()
  await page.selectOption('#examples', 'Several packages')
  await token('Area').click({ modifiers: ['ControlOrMeta'] })
  await textOf('#files [aria-selected=true]').toBe('shapes/circle.go')
  await selectedText().toBe('Area')
})

test('a name is renamed in every file, and a clash is refused', async () => {
  await open()
  await page.selectOption('#examples', 'Several packages')
  await token('Area').click()
  await page.getByRole('button', { name: 'Rename', exact: true }).click()
  await page.getByLabel('New name').fill('Surface')
  await page.keyboard.press('Enter')
  await textOf('.cm-content').toContain('.Surface()')
  await page.locator('#problems[aria-busy=false]').waitFor()
  await textOf('#verdict').toBe('1 error')
  await page.getByRole('tab', { name: 'shapes/circle.go' }).click()
  await token('Surface').click()
  await page.keyboard.press('F2')
  await page.getByLabel('New name').fill('radius')
  await page.keyboard.press('Enter')
  await textOf('.cm-lsp-message-error').toContain('radius')
  await textOf('.cm-content').toContain(') Surface()')
})

test('references are listed, and lead to other files', async () => {
  await open()
  await page.selectOption('#examples', 'Several packages')
  await token('Area').click()
  await page.keyboard.press('Shift+F12')
  await textOf('.cm-lsp-reference-file').toMatch(/^(?=.*main.go)(?=.*shapes\/circle.go)/s)
  await page.locator('.cm-lsp-reference', { hasText: 'func' }).click()
  await textOf('#files [aria-selected=true]').toBe('shapes/circle.go')
})

test('signature help marks the parameter that is being typed', async () => {
  await openCode('package main\nimport "strings"\n')
  await typeAtEnd('var _ = strings.Repeat("a",')
  await textOf('.cm-lsp-active-parameter').toBe('count int')
})

test('a quick fix adds a missing import', async () => {
  await openCode('package main\n\nvar _ = strings.ToUpper("a")\n')
  await page.locator('#problems .fixes button', { hasText: '"strings"' }).click()
  await textOf('#verdict').toBe('No problems')
  await textOf('.cm-content').toContain('import "strings"')
})

test('the Format button formats', async () => {
  await openCode('package main\nvar  x=1+2\n')
  await page.getByRole('button', { name: 'Format' }).click()
  await textOf('.cm-content').toContain('var x = 1 + 2')
})

test('the panels follow the cursor', async () => {
  await open()
  await textOf('#panel .outcome').toContain('Map[[]string, string, string]')
  await page.selectOption('#examples', 'Type sets')
  await textOf('#panel li').toBe('~int\n~int64\n~float64\nString() string')
  await token('Number').first().click()
  await textOf('#panel li').toContain('~complex128')
  await page.getByRole('tab', { name: 'Syntax tree' }).click()
  await textOf('#panel [aria-selected=true]').toBe('name Ident Number')
  await page.locator('#panel [aria-selected=true]').press('ArrowDown')
  await page.keyboard.press('Enter')
  await textOf('#panel [aria-selected=true]:focus').toBe('type InterfaceType')
})

test('an experiment switch changes the verdict', async () => {
  await open()
  await page.selectOption('#examples', 'tildenamed')
  await page.getByRole('button', { name: 'Experiments' }).click()
  await page.getByRole('checkbox', { name: 'tildenamed' }).uncheck()
  await textOf('#problems').toContain('invalid use of ~')
  await page.getByRole('checkbox', { name: 'tildenamed' }).check()
  await textOf('#verdict').toBe('No problems')
})

test('the version menu and the vet switch change the verdict', async () => {
  await openCode('package main\nfunc main() {\n\tx := min(1, 2)\n\tx = x\n}\n')
  await textOf('#verdict').toBe('1 warning')
  await page.getByRole('checkbox', { name: 'Vet' }).uncheck()
  await textOf('#verdict').toBe('No problems')
  await page.selectOption('#go-version', 'go1.20')
  await textOf('#problems').toContain('requires go1.21')
})

test('a shared link has the files and the settings', async () => {
  await open()
  await page.selectOption('#go-version', 'go1.22')
  await page.getByRole('button', { name: 'New file' }).click()
  await page.keyboard.type('util/util.go\n')
  await page.keyboard.type('var Größe = missing')
  await page.getByRole('button', { name: 'Share' }).click()
  await textOf('#notice').toContain('Link copied')
  const link = await page.evaluate(() => navigator.clipboard.readText())

  page = await context.newPage()
  await page.goto(link)
  await textOf('#problems').toContain('util/util.go:3:15')
  expect(await page.inputValue('#go-version')).toBe('go1.22')
  await page.locator('#problems .main').click()
  await textOf('.cm-content').toMatch(/package util\s+var Größe = missing/)
})

test('a link of version 1 opens', async () => {
  await open(readFileSync(new URL('../test/fixtures/link-v1.txt', import.meta.url), 'utf8').trim())
  await textOf('#problems').toContain('cannot use greet.Word')
  await textOf('#experiment-count').toBe('2')
})

test('a damaged link gives a message and the default example', async () => {
  await open('#v1=eJyrVkrLzEktVrKKrlbKS8xNVbJS')
  await textOf('#notice').toContain('This link cannot be opened: it is damaged or cut short')
  await textOf('.cm-content').toContain('func Map[')
})

test('Back restores the code that an example replaced', async () => {
  await open()
  await typeAtEnd('// mine')
  await page.selectOption('#examples', 'A type cycle')
  await textOf('#problems').toContain('invalid recursive type')
  await page.goBack()
  await textOf('.cm-content').toContain('// mine')
})

test('markup in code stays text', async () => {
  const markup = '<u>marked</u>'
  await openCode(`package main\n// ${markup}\nconst k = "${markup}"\nvar _ int = k\n`, { experiments: [markup] })
  await textOf('#notice').toContain(markup)
  await textOf('#problems').toContain(markup)
  await token('k').first().hover()
  await textOf('.cm-lsp-hover-tooltip').toContain(markup)
  expect(await page.locator('u').count()).toBe(0)
})

test('a check that runs too long is stopped, and the page lives on', async () => {
  // Any Go that is slow to check is a bug to fix, so this worker is made to hang on a word instead.
  const hang = `addEventListener('message', ({ data }) => { while (data.includes('= hang')); });`
  await context.route('**/worker-*.js', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: hang + (await response.text()) })
  })
  await openCode('package main\nvar _ = hang')
  await textOf('#problems').toContain('The check was stopped')
  await typeAtEnd('')
  await page.keyboard.press('Backspace')
  await textOf('#problems').toContain('undefined: han')
})

test('the keyboard leaves the editor and reaches the problems', async () => {
  await openCode('package main\nvar _ = missing\n')
  await typeAtEnd('')
  await page.keyboard.press('Escape')
  await page.keyboard.press('Tab')
  await textOf('#problems :focus').toContain('undefined: missing')
  await page.keyboard.press('Enter')
  await selectedText().toBe('missing')
})

test('nothing sticks out at phone width', async () => {
  await page.setViewportSize({ width: 360, height: 740 })
  await open()
  await page.selectOption('#examples', 'A failed inference')
  await page.locator('#panel .outcome.error').waitFor()
  await page.getByRole('button', { name: 'Experiments' }).click()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
})

test('the theme follows the system until it is chosen', async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  await open()
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(background).not.toBe(light)
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await page.reload()
  await expect.poll(background).toBe(light)
})
