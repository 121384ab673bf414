import { expect, test } from 'vitest'
import { GO_MOD, range, start } from './support'

const PRINTF = 'package m\n\nimport "fmt"\n\nfunc f() { fmt.Printf("%d", "x") }\n'

test('an error comes with its code, a link and the version of the text, and goes when it is mended', async () => {
  const editor = await start({ '/m/go.mod': GO_MOD })
  editor.set('/m/a.go', 'package m\nfunc f() { x := 1 }')
  expect(await editor.diagnostics('/m/a.go')).toEqual([
    {
      range: range(1, 11, 12),
      severity: 1,
      source: 'gotc',
      code: 'UnusedVar',
      codeDescription: { href: 'https://pkg.go.dev/internal/types/errors#UnusedVar' },
      message: 'declared and not used: x',
      tags: [1],
    },
  ])
  editor.set('/m/a.go', 'package m\nfunc f() { _ = 1 }')
  expect(await editor.diagnostics('/m/a.go')).toEqual([])
  expect(editor.sent('textDocument/publishDiagnostics').map(({ version }) => version)).toEqual([1, 2])
})

test('a note is related information, or part of the message for a client that shows none', async () => {
  const files = { '/m/go.mod': GO_MOD, '/m/a.go': 'package m\nvar dup int', '/m/b.go': 'package m\nvar dup int' }
  const rich = await start(files, {
    capabilities: { textDocument: { publishDiagnostics: { relatedInformation: true } } },
  })
  expect((await rich.diagnostics('/m/b.go'))[0].relatedInformation).toEqual([
    { message: 'other declaration of dup', location: { uri: 'file:///m/a.go', range: range(1, 4, 7) } },
  ])
  const [{ message }] = await (await start(files)).diagnostics('/m/b.go')
  expect(message).toBe('dup redeclared in this block\nother declaration of dup')
})

test('importers follow a change, open or not, and closing a file drops its unsaved text', async () => {
  const main = 'package main\nimport "example.com/m/a"\nfunc main() { a.F() }'
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a/a.go': 'package a\nfunc F() {}', '/m/main.go': main })
  editor.set('/m/a/a.go', 'package a\nfunc F(int) {}')
  expect(await editor.codes('/m/main.go')).toEqual(['WrongArgCount'])
  editor.close('/m/a/a.go')
  expect(await editor.codes('/m/main.go')).toEqual([])
})

test("vet's warnings move with an edit instead of flickering, and can be turned off", async () => {
  const editor = await start({ '/m/go.mod': GO_MOD })
  editor.set('/m/a.go', PRINTF)
  expect(await editor.diagnostics('/m/a.go')).toMatchObject([{ code: 'printf', severity: 2, source: 'gotc vet' }])
  editor.set('/m/a.go', `// More.\n${PRINTF}`)
  await editor.diagnostics('/m/a.go')
  const later = editor.sent('textDocument/publishDiagnostics').filter(({ version }) => version === 2)
  expect(later.map(({ diagnostics }) => diagnostics.map(({ range }) => range.start.line))).toEqual([[5]])
  editor.notify('workspace/didChangeConfiguration', { settings: { gotc: { vet: false } } })
  expect(await editor.codes('/m/a.go')).toEqual([])
})

test.each([
  ['utf-8', 22],
  ['utf-16', 19],
  ['utf-32', 18],
])('edits and diagnostics count columns in %s', async (encoding, column) => {
  const capabilities = { general: { positionEncodings: ['latin-1', encoding] } }
  const editor = await start({ '/m/go.mod': GO_MOD }, { capabilities })
  expect(editor.offered.positionEncoding).toBe(encoding)
  editor.set('/m/a.go', 'package m\r\nvar _, _  = "é😀", 1\r\n')
  editor.notify('textDocument/didChange', {
    textDocument: { uri: 'file:///m/a.go', version: 2 },
    contentChanges: [
      { range: range(1, column, 999), text: 'y' },
      { range: range(1, column), text: 'x' },
    ],
  })
  const expected = { message: 'undefined: xy', range: range(1, column, column + 2) }
  expect(await editor.diagnostics('/m/a.go')).toMatchObject([expected])
})

test('a line directive moves no diagnostic', async () => {
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a.go': 'package m\n//line other.y:90\nvar _ = absent' })
  expect(await editor.diagnostics('/m/a.go')).toMatchObject([{ range: range(2, 8, 14) }])
})

test('a malformed go.mod is shown on its line, and on the Go files that it keeps from being checked', async () => {
  const editor = await start({ '/m/go.mod': GO_MOD })
  editor.set('/m/a.go', 'package m')
  editor.set('/m/go.mod', `${GO_MOD}requir x\n`)
  expect(await editor.diagnostics('/m/go.mod')).toMatchObject([{ range: { start: { line: 3 } } }])
  expect(await editor.codes('/m/a.go')).toEqual(['NotChecked'])
  editor.set('/m/go.mod', GO_MOD)
  expect([await editor.codes('/m/go.mod'), await editor.codes('/m/a.go')]).toEqual([[], []])
})

test("an error that only the package's tests bring about follows the first answer", async () => {
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a_test.go': 'package m\nfunc len() {}' })
  editor.set('/m/b.go', 'package m\nvar _ = len("")')
  await editor.diagnostics('/m/b.go')
  const said = editor.sent('textDocument/publishDiagnostics').map(({ diagnostics }) => diagnostics.length > 0)
  expect(said).toEqual([false, true])
})
