import { build, go, ident, print } from '@gotc/rewrite'
import { NODE_FIELDS, Token } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { codeOf } from './support'

const [a, b] = [ident('a'), ident('b')]

test('there is one for each kind that is not an error', () => {
  expect(Object.keys(build)).toEqual(Object.keys(NODE_FIELDS).filter((kind) => !kind.startsWith('Bad')))
})

test.each([
  [() => build.CallExpr({ fun: 'f', args: ['x', a], ellipsis: true }), 'f("x", a...)'],
  [() => build.BinaryExpr({ x: go.expr`a + b`, op: Token.Multiply, y: 2 }), '(a + b) * 2'],
  [() => build.SliceExpr({ x: a, high: 1, max: 2 }), 'a[:1:2]'],
  [() => build.RangeStmt({ key: 'i', x: a, body: build.BlockStmt({}) }), 'for i := range a {\n}'],
  [() => build.ForStmt({ cond: a, body: build.BlockStmt({ list: [go.expr`f()`] }) }), 'for a {\n\tf()\n}'],
  [
    () => build.StructType({ fields: [build.Field({ names: ['A'], type: 'int', doc: 'A is.', tag: 'k' })] }),
    'struct {\n\t// A is.\n\tA int "k"\n}',
  ],
  [() => build.FuncDecl({ name: 'f', type: build.FuncType({ params: [], results: ['error'] }) }), 'func f() error'],
  [() => build.GenDecl({ tok: Token.Import, specs: [build.ImportSpec({ name: '_', path: 'a' })] }), 'import _ "a"'],
  [() => build.CallExpr({ ...go.expr`f(1, 2)`, args: [b] }), 'f(b)'],
  [
    () => build.File({ name: 'a', doc: 'Package a is.', decls: [go.decl`var x int`] }),
    '// Package a is.\npackage a\n\nvar x int\n',
  ],
])('what is built prints: %#', (make, expected) => {
  expect(print(make())).toBe(expected)
})

test.each([
  () => build.Ident({ name: 'a b' }),
  () => build.BasicLit({ value: '1; evil()' }),
  () => build.Comment({ text: '// a\nevil()' }),
  () => build.CallExpr({}),
  () => build.CallExpr({ fun: a, arguments: [] }),
  () => build.BinaryExpr({ x: a, op: Token.Assign, y: b }),
  () => build.AssignStmt({ lhs: [], tok: Token.Assign, rhs: [a] }),
  () => build.IfStmt({ cond: a, body: build.BlockStmt({}), else: go.stmt`return` }),
])('a wrong field is refused: %#', (make) => {
  expect(codeOf(make)).toBe('InvalidCode')
})

test('a long chain costs no stack', () => {
  let sum = a
  for (let count = 0; count < 20_000; count++) sum = build.BinaryExpr({ x: sum, op: Token.Add, y: b })
  expect(print(sum)).toBe(`a${' + b'.repeat(20_000)}`)
})
