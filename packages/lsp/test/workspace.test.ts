import { expect, test, vi } from 'vitest'
import { GO_MOD, range, start } from './support'

const UNDEFINED = 'var _ = absent'

test.each([
  ['for another system', '/m/a_windows.go', 'package m\nimport "syscall"\nvar _ syscall.Handle = shared'],
  ['behind tags', '/m/a.go', '//go:build integration && !fast\n\npackage m\nvar _ = shared'],
  ['for another architecture', '/m/a.go', '//go:build wasm\n\npackage m\nimport _ "syscall/js"\nvar _ = shared'],
  ['that needs cgo', '/m/a.go', 'package m\nimport "C"\nvar _ C.int = shared'],
  ['that is ignored', '/m/gen.go', '//go:build ignore\n\npackage main\nimport _ "example.com/m"'],
  ['in testdata', '/m/testdata/a.go', 'package data\nvar _ = neighbour'],
  ['in a nested module', '/m/sub/a.go', 'package sub\nimport _ "example.com/sub/lib"'],
  ['outside any module', '/loose/a.go', 'package loose\nimport "fmt"\nvar _ = fmt.Sprint(neighbour)'],
  ['that was never saved', 'untitled:Untitled-1', 'package main\nimport _ "fmt"'],
])('a file %s is checked where it belongs', async (_, path, text) => {
  const editor = await start({
    '/m/go.mod': GO_MOD,
    '/m/m.go': 'package m\nconst shared = 1',
    '/m/testdata/b.go': 'package data\nvar neighbour int',
    '/m/sub/go.mod': 'module example.com/sub\ngo 1.27',
    '/m/sub/lib/lib.go': 'package lib',
    '/loose/b.go': 'package loose\nvar neighbour int',
  })
  editor.set(path, `${text}\n${UNDEFINED}`)
  expect((await editor.diagnostics(path)).map(({ message }) => message)).toEqual(['undefined: absent'])
})

test('the modules of a go.work follow each other', async () => {
  const editor = await start({
    '/m/go.work': 'go 1.27\nuse ./a\nuse ./b',
    '/m/a/go.mod': 'module a\ngo 1.27',
    '/m/a/a.go': 'package a\nconst N = 1',
    '/m/b/go.mod': 'module b\ngo 1.27',
    '/m/b/b.go': 'package b\nimport "a"\nvar _ int = a.N',
    '/m/unlisted/go.mod': 'module unlisted\ngo 1.27',
  })
  editor.set('/m/a/a.go', 'package a\nconst N = "one"')
  editor.set('/m/unlisted/u.go', `package u\n${UNDEFINED}`)
  expect(await editor.codes('/m/b/b.go')).toEqual(['IncompatibleAssign'])
  expect(await editor.codes('/m/unlisted/u.go')).toEqual(['UndeclaredName'])
})

test('folders come and go', async () => {
  const broken = `package m\n${UNDEFINED}`
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a.go': broken, '/n/go.mod': GO_MOD, '/n/a.go': broken })
  expect([await editor.codes('/m/a.go'), await editor.codes('/n/a.go')]).toEqual([['UndeclaredName'], []])
  const event = { added: [{ uri: 'file:///n', name: 'n' }], removed: [{ uri: 'file:///m', name: 'm' }] }
  editor.notify('workspace/didChangeWorkspaceFolders', { event })
  expect([await editor.codes('/m/a.go'), await editor.codes('/n/a.go')]).toEqual([[], ['UndeclaredName']])
})

test('an editor that can watch files is asked to, and what it tells of is read again', async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } }
  const createWatcher = vi.fn()
  const editor = await start(
    { '/m/go.mod': GO_MOD, '/m/a.go': `package m\n${UNDEFINED}` },
    { capabilities, createWatcher },
  )
  expect(await editor.codes('/m/a.go')).toEqual(['UndeclaredName'])
  expect(editor.sent('client/registerCapability')).toHaveLength(1)
  editor.write({ '/m/b.go': 'package m\nvar absent int' })
  editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: 'file:///m/b.go', type: 1 }] })
  expect(await editor.codes('/m/a.go')).toEqual([])
  expect(createWatcher).not.toHaveBeenCalled()
})

test('a file that was saved while it was open is read again when it is closed', async () => {
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a.go': `package m\n${UNDEFINED}` })
  expect(await editor.codes('/m/a.go')).toEqual(['UndeclaredName'])
  editor.set('/m/a.go', 'package m')
  editor.write({ '/m/a.go': 'package m' })
  editor.close('/m/a.go')
  expect(await editor.codes('/m/a.go')).toEqual([])
})

const NEEDY = {
  '/m/go.mod': `${GO_MOD}require example.com/dep v1.0.0\n`,
  '/m/a.go': 'package m\nimport "example.com/dep"\nvar _ = dep.N',
}
const DEPENDENCY = {
  '/cache/example.com/dep@v1.0.0/go.mod': 'module example.com/dep\ngo 1.27',
  '/cache/example.com/dep@v1.0.0/dep.go': 'package dep\nconst N = 1',
}
const env = { GOMODCACHE: '/cache' }

test('a missing module is offered once, and fetched only when the user says so', async () => {
  const download = vi.fn(async () => {
    editor.write(DEPENDENCY)
    return []
  })
  const editor = await start(NEEDY, { env, download })
  editor.answers['window/showMessageRequest'] = ({ actions }) => actions[1]
  expect(await editor.codes('/m/a.go')).toEqual(['BrokenImport'])
  editor.set('/m/b.go', 'package m')
  await editor.codes('/m/b.go')
  expect(editor.sent('window/showMessageRequest')).toMatchObject([{ message: /example.com\/dep/ }])
  expect(download).not.toHaveBeenCalled()

  await editor.request('workspace/executeCommand', { command: 'gotc.download' })
  expect(await editor.codes('/m/a.go')).toEqual([])
})

test('a download that was accepted and fails says why', async () => {
  const editor = await start(NEEDY, { env, download: async () => [{ kind: 'module', message: 'checksum mismatch' }] })
  editor.answers['window/showMessageRequest'] = ({ actions }) => actions[0]
  const said = [{ type: 1, message: 'The download failed: checksum mismatch' }]
  await expect.poll(() => editor.sent('window/showMessage'), { timeout: 20_000 }).toEqual(said)
})

test("a dependency's file is answered by the project that imports it", async () => {
  const requests = { roots: ({ graph }) => graph.packages.filter(({ root }) => root).map(({ id }) => id) }
  const editor = await start({ ...NEEDY, ...DEPENDENCY }, { env, requests })
  const textDocument = { uri: 'file:///cache/example.com/dep%40v1.0.0/dep.go' }
  expect(await editor.request('roots', { textDocument, range: range(0, 0) })).toEqual(['example.com/m'])
})

test('a wrong setting is named, and the others count', async () => {
  const files = { '/m/go.mod': GO_MOD, '/m/a.go': `//go:build extra\n\npackage m\n${UNDEFINED}` }
  const editor = await start(files, { settings: { tags: ['extra'], vet: 'no' } })
  expect(await editor.codes('/m/a.go')).toEqual(['UndeclaredName'])
  expect(editor.sent('window/showMessage')).toEqual([{ type: 2, message: 'The setting vet must be true or false.' }])
})

const STANDARD = { '/m/go.mod': GO_MOD, '/m/a.go': 'package m\nimport "net/url"\nvar _ = url.Parse' }
const AT_PARSE = { textDocument: { uri: 'file:///m/a.go' }, position: { line: 2, character: 13 } }

test('with no GOROOT, a standard name leads to declarations that the server has, and that get no diagnostics', async () => {
  const editor = await start(STANDARD)
  const [{ uri, range }] = await editor.request('textDocument/definition', AT_PARSE)
  const { text } = await editor.request('workspace/textDocumentContent', { uri })
  expect(uri).toBe('gotc:/net/url.go')
  expect(text.split('\n')[range.start.line]).toMatch(/^func Parse\(/)
  editor.set(uri, text)
  expect(await editor.codes(uri)).toEqual([])
  editor.close(uri)
  expect((await editor.send('workspace/textDocumentContent', AT_PARSE.textDocument)).error.code).toBe(-32602)
  expect(editor.sent('window/logMessage')).toEqual([])
})

test('a host with a disk gets those declarations as a file', async () => {
  const write = vi.fn()
  const editor = await start(STANDARD, { declarations: { dir: '/std', write } })
  expect(await editor.request('textDocument/definition', AT_PARSE)).toMatchObject([{ uri: 'file:///std/net/url.go' }])
  expect(write.mock.calls).toEqual([['net/url.go', expect.stringContaining('func Parse(')]])
})
