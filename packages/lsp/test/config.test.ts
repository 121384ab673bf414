import { parseConfig } from '@gotc/config'
import { expect, test } from 'vitest'
import { GO_MOD, range, start, uriOf } from './support'

const SOURCE = 'package m\nfunc _(x int) {\n\tx = x //nolint\n\t_ = x << 64\n}\n'

function save(editor, path, text) {
  editor.write({ [path]: text })
  editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(path), type: 2 }] })
}

test('follows a gotc.json as it comes, changes and goes', async () => {
  const editor = await start({ '/m/go.mod': GO_MOD, '/m/a.go': SOURCE }, { parseConfig })
  expect(await editor.codes('/m/a.go')).toEqual(['assign', 'shift'])
  for (const [text, codes] of [
    ['{"nolint": true}', ['shift']],
    ['{"analyzers": {"shift": false}}', ['assign']],
    ['{"exclude": ["a.go"]}', []],
    [null, ['assign', 'shift']],
  ]) {
    save(editor, '/m/gotc.json', text)
    expect([text, await editor.codes('/m/a.go')]).toEqual([text, codes])
  }
})

test('shows what is wrong in the file, open or not, and goes by the rest', async () => {
  const files = { '/m/go.mod': GO_MOD, '/m/a.go': SOURCE, '/m/gotc.json': '{"nolint": true,\r\n "tag": []}' }
  const editor = await start(files, { parseConfig })
  expect(await editor.diagnostics('/m/gotc.json')).toMatchObject([
    { range: range(1, 1, 6), severity: 1, code: 'InvalidConfig', message: 'unknown key "tag"; did you mean "tags"?' },
  ])
  expect(await editor.codes('/m/a.go')).toEqual(['shift'])
  editor.set('/m/gotc.json', '{"nolint": 1}')
  expect(await editor.diagnostics('/m/gotc.json')).toMatchObject([{ range: range(0, 11, 12) }])
  editor.close('/m/gotc.json')
  save(editor, '/m/gotc.json', '{}')
  expect(await editor.diagnostics('/m/gotc.json')).toEqual([])
})

test("takes its tags unless the editor has some, and checks an excluded folder's file once it is open", async () => {
  const files = {
    '/gotc.json': '{"tags": ["e2e"], "exclude": ["m/old"]}',
    '/m/go.mod': GO_MOD,
    '/m/a.go': '//go:build e2e\npackage m\nvar _ = a\n',
    '/m/old/o.go': 'package o\nvar _ = o\n',
  }
  const editor = await start(files, { parseConfig })
  expect([await editor.codes('/m/a.go'), await editor.codes('/m/old/o.go')]).toEqual([['UndeclaredName'], []])
  editor.set('/m/old/o.go', files['/m/old/o.go'])
  expect(await editor.codes('/m/old/o.go')).toEqual(['UndeclaredName'])
  expect(await (await start(files, { parseConfig, settings: { tags: [] } })).codes('/m/a.go')).toEqual([])
})

test('agrees with the command about ignores', async () => {
  const editor = await start({
    '/m/go.mod': GO_MOD,
    '/m/a_test.go': 'package m\nfunc (T) String() string { return "" }\n',
  })
  const used = 'var _ = fmt.Sprintf("%s", T(0)) //gotc:ignore printf why'
  editor.set('/m/a.go', `package m\nimport "fmt"\ntype T int\n${used}\n//gotc:ignore shfit why\n`)
  expect(await editor.diagnostics('/m/a.go')).toMatchObject([
    { severity: 2, code: 'ignore', message: expect.stringContaining('mean shift') },
  ])
})
