import { describe, expect, test } from 'vitest'
import { GO_MOD, range, start, uriOf } from './support'

const uri = uriOf('/m/a.go')
const text =
  'package p\n// Twice is <b>bold</b>:\n//\n//\tTwice(1)\nfunc Twice[T any](x T) {}\nfunc use(n int) { Twice(n) }\n'
const call = { line: 5, character: 18 }

async function asker(capabilities = {}, files = {}, settings = {}) {
  const all = { '/m/go.mod': GO_MOD, '/m/a.go': text, ...files }
  const editor = await start(all, { capabilities, settings })
  editor.set('/m/a.go', all['/m/a.go'])
  const ask = (what, params) =>
    editor.request(`textDocument/${what}`, { textDocument: { uri }, position: call, ...params })
  return { editor, ask }
}

test('hover shows type arguments, and a doc comment stays text', async () => {
  const { ask } = await asker({ textDocument: { hover: { contentFormat: ['markdown'] } } })
  const { value } = (await ask('hover')).contents
  expect(value).toContain('```go\nfunc Twice[T any](x T)\n// with T = int\n// type func(x int)\n```')
  expect(value).toContain('Twice is \\<b\\>bold\\</b\\>:')
  expect(value).toContain('```\n\tTwice(1)\n```')
})

test('places, symbols and calls are given as ranges', async () => {
  const { editor, ask } = await asker()
  expect(await ask('definition')).toEqual([{ uri, range: range(4, 5, 10) }])
  expect(await ask('references', { context: { includeDeclaration: false } })).toEqual([
    { uri, range: range(5, 18, 23) },
  ])
  expect(await ask('documentHighlight')).toHaveLength(2)
  expect((await ask('documentSymbol')).map(({ name, location }) => [name, location.uri])).toEqual([
    ['Twice', uri],
    ['use', uri],
  ])
  expect(await editor.request('workspace/symbol', { query: 'twc' })).toMatchObject([{ name: 'Twice' }])
  const [item] = await ask('prepareCallHierarchy')
  const [{ from, fromRanges }] = await editor.request('callHierarchy/incomingCalls', { item })
  expect([from.name, fromRanges]).toEqual(['use', [range(5, 18, 23)]])
  expect(await editor.request('callHierarchy/outgoingCalls', { item: from })).toMatchObject([{ to: item }])
})

test('a refused rename is an error with its reason', async () => {
  const { ask } = await asker()
  expect(await ask('prepareRename')).toEqual({ range: range(5, 18, 23), placeholder: 'Twice' })
  expect((await ask('rename', { newName: 'Again' })).changes[uri]).toHaveLength(3)
  await expect(ask('rename', { newName: 'use' })).rejects.toThrow('would clash')
})

describe('a rename that edits a dependency', () => {
  const files = {
    '/m/go.mod': `${GO_MOD}\nrequire d.org/d v1.0.0\nreplace d.org/d => ../d`,
    '/m/a.go': 'package p\nimport "d.org/d"\nvar _ = d.V',
    '/d/go.mod': 'module d.org/d',
    '/d/d.go': 'package d\nvar V int',
  }
  const params = { position: { line: 2, character: 10 }, newName: 'W' }

  test('needs confirmation', async () => {
    const workspaceEdit = { documentChanges: true, changeAnnotationSupport: {} }
    const { editor, ask } = await asker({ workspace: { workspaceEdit } }, files)
    const { changeAnnotations, documentChanges } = await ask('rename', params)
    const annotations = documentChanges.map(({ edits }) => changeAnnotations[edits[0].annotationId])
    expect(annotations).toMatchObject([{ needsConfirmation: true }, { needsConfirmation: true }])
    expect(editor.sent('window/showMessage')).toEqual([])
  })

  test('comes with a warning if the editor cannot ask', async () => {
    const { editor, ask } = await asker({}, files)
    expect(Object.keys((await ask('rename', params)).changes)).toEqual([uriOf('/d/d.go'), uri])
    expect(editor.sent('window/showMessage')[0].message).toContain('edits /d/d.go outside the project')
  })

  test('is refused if the user has said so', async () => {
    const { ask } = await asker({}, files, { renameInDependencies: false })
    await expect(ask('prepareRename', params)).rejects.toThrow('not part of this project')
    await expect(ask('rename', params)).rejects.toThrow('not part of this project')
  })
})

test('a rename warns of the implementations that it leaves', async () => {
  const source = 'package p\ntype I interface{ M() }\ntype T int\nfunc (T) M() {}'
  const { editor, ask } = await asker({}, { '/m/a.go': source })
  expect((await ask('rename', { position: { line: 1, character: 18 }, newName: 'N' })).changes[uri]).toHaveLength(1)
  expect(editor.sent('window/showMessage')[0].message).toContain('keeps its old name at /m/a.go:4')
})
