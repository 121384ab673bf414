import { testAnalyzer } from '@gotc/analysis'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

const todo = {
  name: 'todo',
  doc: '',
  usesOtherFiles: true,
  run({ otherFiles, ignoredFiles, report }) {
    for (const file of [...otherFiles, ...ignoredFiles]) {
      const pos = file.text.indexOf('TODO')
      const fixes = [{ message: 'Do it', edits: [{ pos, end: pos + 4, text: 'DONE' }] }]
      if (pos >= 0) report({ file, pos, end: pos + 4 }, otherFiles.includes(file) ? 'other' : 'ignored', { fixes })
    }
  },
}
const sources = {
  'a/a.go': 'package a',
  'a/a.s': '\n·TODO // want "other"',
  'a/b.go': 'TODO // want "ignored"',
  'b/b.go': 'package b',
}
const ignored = ['a/b.go']

test('findings and fixes may lie in other and ignored files', () => {
  const { diagnostics, fixed } = testAnalyzer(todo, sources, { ignored })
  expect(diagnostics[0]).toMatchObject({ file: 'a/a.s', line: 2, column: 3, endColumn: 7 })
  expect(fixed['a/a.s']).toContain('·DONE')
})

test('an analyzer that does not ask for them has none', () => {
  const run = () => testAnalyzer({ ...todo, usesOtherFiles: false }, sources, { ignored })
  expect(run).toThrow('a/a.s:2: no diagnostic matches /other/')
})

test('a tree of an ignored file may be reported in, and no other tree', () => {
  const parsing = (change) => ({
    ...todo,
    run({ ignoredFiles: [{ fileName, text }], report }) {
      report({ file: parseFile(fileName, change(text)), pos: 0, end: 1 }, 'here')
    },
  })
  const files = { 'a/a.go': 'package a', 'a/b.go': 'package b // want "here"' }
  expect(testAnalyzer(parsing(String), files, { ignored }).diagnostics).toHaveLength(1)
  const stranger = parsing((text) => `${text}\n`)
  expect(() => testAnalyzer(stranger, files, { ignored })).toThrow("one of the package's files")
})
