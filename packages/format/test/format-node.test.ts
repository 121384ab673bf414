import { formatNode } from '@gotc/format'
import { NO_POS, parseExpression, Token, toPlain } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { parse } from './support'

const node = (kind, fields) => ({ kind, pos: NO_POS, end: NO_POS, ...fields })
const name = (name) => node('Ident', { name })
const binary = (x, op, y) => node('BinaryExpr', { x, op, opPos: NO_POS, y })
const call = (fun, ...args) => node('CallExpr', { fun, args, lparen: NO_POS, ellipsis: NO_POS, rparen: NO_POS })
const literal = (type) => node('CompositeLit', { type, elts: [], lbrace: NO_POS, rbrace: NO_POS })
const block = (...list) => node('BlockStmt', { list, lbrace: NO_POS, rbrace: NO_POS })
const statement = (x) => node('ExprStmt', { x })
const [a, b, c] = [...'abc'].map(name)

test.each([
  ['(a + b) * c', binary(binary(a, Token.Add, b), Token.Multiply, c)],
  ['a - (b - c)', binary(a, Token.Subtract, binary(b, Token.Subtract, c))],
  ['(*a)(b)', call(node('StarExpr', { x: a }), b)],
  [
    'if a == (b{}) {\n\tc()\n}',
    node('IfStmt', {
      init: null,
      cond: binary(a, Token.Equal, literal(b)),
      body: block(statement(call(c))),
      else: null,
    }),
  ],
])('a built tree gets the parentheses of %j', (text, tree) => {
  const before = structuredClone(tree)
  expect(formatNode(tree)).toBe(text)
  expect(tree).toEqual(before)
})

test('a list of expressions is joined by commas, and one of statements by line breaks', () => {
  expect(formatNode([a, b])).toBe('a, b')
  expect(formatNode([statement(call(a)), statement(call(b))])).toBe('a()\nb()')
  expect(formatNode([])).toBe('')
})

test('line breaks and comments are kept if the source is given', () => {
  const file = parse('package p\nvar _ = f(a, // first\nb) // after\n')
  const [value] = file.decls[0].specs[0].values
  expect(formatNode(value)).toBe('f(a, b)')
  expect(formatNode(value, { source: file })).toBe('f(a, // first\n\tb)')
})

test('comments follow their statements to new places', () => {
  const file = parse('package p\nfunc f() {\n\t// one\n\tone() // 1\n\t// two\n\ttwo() // 2\n}\n')
  const { list } = file.decls[0].body
  list.reverse().splice(1, 0, statement(call(a)))
  expect(formatNode(file)).toBe('package p\n\nfunc f() {\n\t// two\n\ttwo() // 2\n\ta()\n\t// one\n\tone() // 1\n}\n')
})

test('columns count characters, also in names that the source does not have', () => {
  const file = parse('package p\ntype T struct {\n\ta int\n\tbcd int\n}\n')
  const { type } = file.decls[0].specs[0]
  type.fields.list[0].names = [name('𝒳')]
  expect(formatNode(type, { source: file })).toBe('struct {\n\t𝒳   int\n\tbcd int\n}')
})

test('simplifying leaves the given tree as it is', () => {
  const { expression } = parseExpression('[]T{T{1}}')
  const before = toPlain(expression)
  expect(formatNode(expression, { simplify: true })).toBe('[]T{{1}}')
  expect(toPlain(expression)).toEqual(before)
})

test('an empty body with no position is open if gofmt would open it', () => {
  const print = (name) => formatNode(parse(`package p; func ${name}() {}`).decls).slice(-4)
  expect([print('f'.repeat(92)), print('f'.repeat(93))]).toEqual([') {}', ' {\n}'])
})
