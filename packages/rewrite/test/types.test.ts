import { go, print, typeExpr } from '@gotc/rewrite'
import { identical } from '@gotc/typesets'
import { expect, test } from 'vitest'
import { checked, codeOf, importer, rewritten } from './support'

const { package: b } = checked(
  `package b
  import ("io"; "sync/atomic"; "unsafe"; "text/template"; html "html/template")
  type List[T any] []T
  type hidden int
  type short = []io.Reader
  var (
    Literals map[[2]string][]*chan (<-chan func(int, ...any) (n int, _ error))
    Struct struct { io.Reader; A, B unsafe.Pointer "k:\\"\`\\"" }
    Interface interface { io.Closer; M() }
    Generic List[atomic.Pointer[List[rune]]]
    Namesakes func(template.Template) html.Template
    Aliased short
    Hidden hidden
    Private struct { x int }
  )`,
  'example.com/b',
)
const typeOf = (name) => b.scope.lookup(name).type
const declare = (type, rest = []) => print(go.file`package a; var X ${type}; ${rest}`, { package: 'example.com/a' })

test.each(['Literals', 'Struct', 'Interface', 'Generic', 'Namesakes', 'Aliased'])('%s is written as itself', (name) => {
  const { package: a } = checked(declare(typeOf(name)), 'example.com/a', { [b.path]: b })
  expect(identical(a.scope.lookup('X').type, typeOf(name))).toBe(true)
})

test.each(['Hidden', 'Private'])('%s can be written only at home', (name) => {
  expect(codeOf(() => declare(typeOf(name)))).toBe('Unnameable')
  expect(print(typeOf(name), { package: b })).toMatch(/^(hidden|struct \{\n\tx int\n\})$/)
})

test('a shadowed predeclared type is refused', () => {
  expect(codeOf(() => declare(typeOf('Literals'), go.decls`type string int`))).toBe('Unnameable')
})

test('an untyped constant has its default type', () => {
  expect(print(typeExpr(importer.import('math').scope.lookup('Pi').type))).toBe('float64')
})

test.each([
  ['import "io"', 'import "io"', 'io.Reader'],
  ['import in "io"', 'import in "io"', 'in.Reader'],
  ['import . "io"', 'import . "io"', 'Reader'],
  ['import _ "io"', 'import (\n\t_ "io"\n\t"io"\n)', 'io.Reader'],
  ['import "example.com/io"', 'import (\n\tio2 "io"\n\n\t"example.com/io"\n)', 'io2.Reader'],
  ['var io int', 'import io2 "io"\n\nvar io int', 'io2.Reader'],
])('a type goes by the imports of its file: %s', (before, after, written) => {
  const { type } = importer.import('io').scope.lookup('Reader')
  const file = (head, name) => `package a\n\n${head}\n\nvar x ${name}\n`
  expect(rewritten(file(before, 'T'), (r, at) => r.replace(at('T'), type))).toBe(file(after, written))
})
