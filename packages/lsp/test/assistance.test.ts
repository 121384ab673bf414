import { expect, test } from 'vitest'
import { GO_MOD, range, start, uriOf } from './support'

const textDocument = { uri: uriOf('/m/a.go') }

async function asker(text, capabilities) {
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a.go': text }, { capabilities })
  editor.set('/m/a.go', text)
  const ask = (what, params) => editor.request(`textDocument/${what}`, { textDocument, ...params })
  return { editor, ask }
}

test('completion keeps its order, brings the import, and has docs on request', async () => {
  const { editor, ask } = await asker('package p\n// Über is.\nvar Über, _ = "😀", strings.Rep\nvar _ = Üb\n')
  const { items } = await ask('completion', { position: { line: 2, character: 31 } })
  expect(items[0]).toMatchObject({
    label: 'Repeat',
    detail: 'func(s string, count int) string (from "strings")',
    textEdit: { range: range(2, 28, 31), newText: 'Repeat' },
    additionalTextEdits: [{ newText: expect.stringContaining('import "strings"') }],
  })
  expect(items.toSorted((a, b) => a.sortText.localeCompare(b.sortText))).toEqual(items)
  const [own] = (await ask('completion', { position: { line: 3, character: 10 } })).items
  expect((await editor.request('completionItem/resolve', own)).documentation).toBe('Über is.')
})

test('signature help names the parameters in the way that the client can read', async () => {
  const text = 'package p\nfunc f(a, b int) { f(1, \n}'
  const offsets = { signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } } }
  for (const [capabilities, label] of [
    [{}, 'b int'],
    [{ textDocument: offsets }, [9, 14]],
  ]) {
    const { ask } = await asker(text, capabilities)
    const { signatures, activeParameter } = await ask('signatureHelp', { position: { line: 1, character: 24 } })
    expect(signatures[0].parameters[activeParameter]).toEqual({ label })
  }
})

test('code actions are of the kinds that are asked for, and name their diagnostics', async () => {
  const { editor, ask } = await asker('package p\n\nvar _ = os.Args\n')
  const diagnostics = await editor.diagnostics('/m/a.go')
  const actions = (context) => ask('codeAction', { range: range(2, 0), context: { diagnostics, ...context } })
  const titles = async (context) => (await actions(context)).map(({ title }) => title)
  expect(await titles({})).toEqual(['Import "os"', 'Organize imports'])
  expect(await titles({ triggerKind: 2 })).toEqual(['Import "os"'])
  expect(await titles({ triggerKind: 2, only: ['source'] })).toEqual(['Organize imports'])
  expect(await actions({ only: ['quickfix'] })).toMatchObject([{ diagnostics: [{ code: 'UndeclaredName' }] }])
})

test('formatting, hints, tokens and ranges are in lines and columns', async () => {
  const capabilities = { textDocument: { foldingRange: { lineFoldingOnly: true } } }
  const { editor, ask } = await asker('package p\n\nfunc f() {\n\tx :=  nil == error(nil)\n}\n', capabilities)
  expect(await ask('formatting', { options: {} })).toEqual([{ range: range(3, 6, 7), newText: '' }])
  expect(await ask('inlayHint', { range: range(3, 0, 9) })).toMatchObject([
    { position: range(3, 2).start, label: 'bool' },
  ])
  expect(await ask('foldingRange')).toEqual([{ startLine: 2, endLine: 3 }])
  const [selection] = await ask('selectionRange', { positions: [range(3, 8).start] })
  expect([selection.range, selection.parent.range]).toEqual([range(3, 7, 10), range(3, 7, 24)])

  const type = (name) => editor.offered.semanticTokensProvider.legend.tokenTypes.indexOf(name)
  const { data } = await ask('semanticTokens/full')
  expect(data.slice(0, 20)).toEqual(
    [
      [0, 8, 1, type('namespace'), 1],
      [2, 5, 1, type('function'), 1],
      [1, 1, 1, type('variable'), 1],
      [0, 6, 3, type('variable'), 6],
    ].flat(),
  )
})
