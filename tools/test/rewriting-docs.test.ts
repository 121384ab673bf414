import { readFileSync } from 'node:fs'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { withoutIoutil } from '../../docs/examples/ioutil'
import { mockOf } from '../../docs/examples/mock'

const read = (path) => readFileSync(new URL(`../../docs/${path}`, import.meta.url), 'utf8')
const blocks = [...read('rewriting.md').matchAll(/^```\w*\n(.*?)^```$/gms)].map(([, code]) => code)
const importer = stdlibImporter()
const mock = (path, name) => mockOf(importer.import(path).scope.lookup(name), importer)

test('the guide shows the codemod, and what it does', () => {
  const index = blocks.indexOf(read('examples/ioutil.ts'))
  expect(index).not.toBe(-1)
  expect(withoutIoutil(blocks[index + 1])).toBe(blocks[index + 2])
})

test.each([
  ['import . "io/ioutil"\n\nvar _ = ReadFile', 'import "os"\n\nvar _ = os.ReadFile'],
  [
    'import "io/ioutil"\n\nvar _, _ = ioutil.ReadFile, ioutil.Discard',
    'import (\n\t"io/ioutil"\n\t"os"\n)\n\nvar _, _ = os.ReadFile, ioutil.Discard',
  ],
])('the codemod copes with %j', (before, after) => {
  expect(withoutIoutil(`package a\n\n${before}\n`)).toBe(`package a\n\n${after}\n`)
})

test('the guide shows a mock', () => {
  expect(blocks).toContain(mock('hash/maphash', 'Hasher'))
})

test('a mock embeds an interface with unexported methods, and forwards variadic calls', () => {
  expect(mock('testing', 'TB')).toMatch(/struct \{\n\ttesting\.TB\n.*m\.LogfFunc\(a0, a1\.\.\.\)/s)
})

test('a mock copes with names that clash', () => {
  const source = `package a; import ("text/template"; html "html/template")
    type I interface { A(*template.Template); AFunc(*html.Template) }`
  const { package: a } = check('example.com/a', [parseFile('a.go', source)], { importer })
  const text = mockOf(a.scope.lookup('I'), { import: (path) => (path === a.path ? a : importer.import(path)) })
  expect(text).toContain('template2 "html/template"')
  expect(text).toContain('m.AFunc_(a0)')
})

test('a constraint has no mock', () => {
  expect(() => mock('cmp', 'Ordered')).toThrow('Ordered has no mock')
})
