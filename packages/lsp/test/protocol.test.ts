import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { memoryFileSystem } from '@gotc/loader'
import { serveStreams } from '@gotc/lsp/node'
import { expect, test } from 'vitest'
import { codeBlock, plainMarkdown } from '../src/text/markdown'
import { pathOfUri, uriOfPath } from '../src/text/uris'
import { connect, GO_MOD, range, start } from './support'

const FILES = { '/m/go.mod': GO_MOD, '/m/a.go': 'package m\nvar _ = absent' }
const AT = { textDocument: { uri: 'file:///m/a.go' }, range: range(1, 0) }

test('requests out of turn are refused, and the exit status tells of the shutdown', async () => {
  const editor = connect(FILES)
  const codeOf = async (method, params = {}) => (await editor.send(method, params)).error?.code
  expect(await codeOf('gotc/settled')).toBe(-32002)
  expect(await codeOf('initialize', {})).toBe(-32602)
  expect(await codeOf('initialize', { capabilities: {}, workspaceFolders: 7 })).toBeDefined()
  expect(await codeOf('initialize', { capabilities: {} })).toBeUndefined()
  expect(await codeOf('$/absent', null)).toBe(-32601)
  expect(await codeOf('initialize', { capabilities: {} })).toBe(-32600)
  expect((await editor.send('shutdown', null)).result).toBeNull()
  expect(await codeOf('gotc/settled')).toBe(-32600)
  editor.notify('exit')
  expect(await editor.exited).toBe(0)
})

test('bad messages and a failing feature get errors, and the server lives on', async () => {
  const fail = () => {
    throw new RangeError('broken feature')
  }
  const editor = await start(FILES, { requests: { fail } })
  for (const message of ['{"jsonrpc', null, [], { id: 'x' }]) editor.post(message)
  editor.notify('textDocument/didChange', { textDocument: { uri: 'file:///m/a.go' }, contentChanges: [{ text: '' }] })
  editor.notify('textDocument/didOpen', { textDocument: { uri: 'file:///m/a.go', text: 7 } })
  editor.notify('$/cancelRequest')
  await editor.send('absent', {})
  await editor.send('fail', [])
  await editor.send('fail', { ...AT, range: range(-1, 0) })
  await editor.send('fail', { ...AT, textDocument: { uri: 'other:thing' } })
  expect((await editor.send('fail', AT)).error.message).toContain('broken feature')
  expect(editor.received.flatMap(({ error }) => error?.code ?? [])).toEqual([
    -32700, -32600, -32600, -32600, -32601, -32602, -32602, -32602, -32603,
  ])
  expect(await editor.codes('/m/a.go')).toEqual(['UndeclaredName'])
})

test('a long request shows its progress, and can be cancelled', async () => {
  async function slow(_snapshot, _selection, { signal, onProgress }) {
    for (;;) {
      await sleep(10)
      signal.throwIfAborted()
      onProgress(1, 4, 'example.com/m')
    }
  }
  const editor = await start(FILES, { requests: { slow } })
  const reply = editor.send('slow', { ...AT, workDoneToken: 'work' }, 'slow one')
  await expect.poll(() => editor.sent('$/progress').length, { timeout: 20_000 }).toBeGreaterThan(0)
  // Diagnostics wait for requests.
  expect(editor.sent('textDocument/publishDiagnostics')).toEqual([])
  editor.notify('$/cancelRequest', { id: 'slow one' })
  expect((await reply).error.code).toBe(-32800)
  expect(editor.sent('$/progress')[0]).toMatchObject({ token: 'work', value: { kind: 'begin', percentage: 25 } })
  expect(editor.sent('$/progress').at(-1).value).toEqual({ kind: 'end' })
  expect(await editor.codes('/m/a.go')).toEqual(['UndeclaredName'])
})

test('the percentage of progress never falls', async () => {
  async function twoPhases(_snapshot, _selection, { onProgress }) {
    for (const done of [3, 1]) {
      await sleep(320)
      onProgress(done, 4, 'example.com/m')
    }
  }
  const editor = await start(FILES, { requests: { twoPhases } })
  await editor.send('twoPhases', { ...AT, workDoneToken: 'work' })
  expect(editor.sent('$/progress').flatMap(({ value }) => value.percentage ?? [])).toEqual([75, 75])
})

test('a client is given only the options and kinds that it says it knows', async () => {
  const seenBy = async (textDocument) => {
    const editor = await start(
      { ...FILES, '/m/a.go': 'package m\ntype Pair struct{}\nvar _ Pai' },
      { capabilities: { textDocument } },
    )
    const ask = (what) => editor.request(`textDocument/${what}`, { ...AT, position: { line: 2, character: 9 } })
    const { renameProvider, codeActionProvider } = editor.offered
    const kinds = [(await ask('documentSymbol'))[0].kind, (await ask('completion')).items[0].kind]
    return [typeof renameProvider, typeof codeActionProvider, ...kinds]
  }
  expect(await seenBy({})).toEqual(['boolean', 'boolean', 5, 7])
  const modern = {
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    documentSymbol: { symbolKind: { valueSet: [] } },
    completion: { completionItemKind: { valueSet: [] } },
  }
  expect(await seenBy(modern)).toEqual(['object', 'object', 23, 22])
})

test('streams may be cut anywhere, and recover from a bad header', async () => {
  const [input, output] = [new PassThrough(), new PassThrough()]
  const exited = serveStreams(input, output, { fileSystem: memoryFileSystem({}), dir: '/' })
  let written = ''
  output.on('data', (chunk) => {
    written += chunk
  })
  const body = JSON.stringify({ jsonrpc: '2.0', id: 'é', method: 'initialize', params: { capabilities: {} } })
  const bytes = Buffer.from(`Content-Length: x\r\n\r\n{"a":1}Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  for (const byte of bytes) input.write(Buffer.of(byte))
  await expect.poll(() => written, { timeout: 20_000 }).toMatch(/"code":-32700.*"id":"é","result"/s)
  input.end()
  expect(await exited).toBe(1)
})

test.each([
  ['posix', '/a b/é#?%.go', 'file:///a%20b/%C3%A9%23%3F%25.go'],
  ['windows', 'C:\\a\\b.go', 'file:///C:/a/b.go'],
  ['windows', '\\\\host\\share\\b.go', 'file://host/share/b.go'],
])('the %s path %s has a URI', (style, path, uri) => {
  expect([uriOfPath(path, style), pathOfUri(uri, style)]).toEqual([uri, path])
})

test('source text cannot become Markdown', () => {
  expect(codeBlock('const s = "```"')).toBe('````go\nconst s = "```"\n````')
  expect(plainMarkdown('# ![a](b) <i>\n- 1')).toBe('\\# !\\[a\\](b) \\<i\\>\n\\- 1')
})
