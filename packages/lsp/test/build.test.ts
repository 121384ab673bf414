import { buildRules } from '@gotc/build'
import { parseConfig } from '@gotc/config'
import { expect, test } from 'vitest'
import { GO_MOD, range, start, uriOf } from './support'

const SOURCE = 'package m\nimport "embed"\n//go:embed web\nvar Web embed.FS\n'
const FILES = { '/m/go.mod': GO_MOD, '/m/a.go': SOURCE }

test.each([true, false])('adding an embedded file clears its error, with vet %s', async (vet) => {
  const editor = await start(FILES, { buildRules, settings: { build: true, vet } })
  const [diagnostic] = await editor.diagnostics('/m/a.go')
  expect(diagnostic).toMatchObject({ range: range(2, 11, 14), severity: 1, code: 'EmbedNoMatch' })
  expect(diagnostic.codeDescription).toBeUndefined()
  editor.write({ '/m/web/index.html': '' })
  editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf('/m/web/index.html'), type: 1 }] })
  expect(await editor.codes('/m/a.go')).toEqual([])
})

test('the error does not flicker while the user types elsewhere', async () => {
  const editor = await start(FILES, { buildRules, settings: { build: true } })
  editor.set('/m/a.go', SOURCE)
  await editor.diagnostics('/m/a.go')
  const before = editor.sent('textDocument/publishDiagnostics').length
  editor.set('/m/a.go', `// A line more.\n${SOURCE}`)
  await editor.diagnostics('/m/a.go')
  const later = editor.sent('textDocument/publishDiagnostics').slice(before)
  expect(later).toMatchObject([{ diagnostics: [{ range: range(3, 11, 14) }] }])
})

test("gotc.json turns the rules on, unless the editor's setting says otherwise", async () => {
  const files = { ...FILES, '/m/go.mod': `${GO_MOD}godebug fast=1\n`, '/m/gotc.json': '{"build": true}' }
  const editor = await start(files, { buildRules, parseConfig })
  const codes = async () => [...(await editor.codes('/m/a.go')), ...(await editor.codes('/m/go.mod'))]
  expect(await codes()).toEqual(['EmbedNoMatch', 'InvalidGodebug'])
  editor.notify('workspace/didChangeConfiguration', { settings: { build: false, vet: false } })
  expect(await codes()).toEqual([])
})
