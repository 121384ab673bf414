import { Inspector } from '@gotc/inspector'
import { applyEdits, comment, go, ident, Rewriter } from '@gotc/rewrite'
import { parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { codeOf, rewritten } from './support'

const inBody = (code) => `package a\n\nfunc _() {\n\t${code.replace(/\n(?!\n)/g, '\n\t')}\n}\n`
const inFile = (code) => `package a\n\n${code}\n`
const n = ident('n')

describe('in a function', () => {
  test.each([
    ['y  =  x /* one */ * z // two', (r, at) => r.replace(at('x'), go.expr`1+2`), 'y  =  (1 + 2) /* one */ * z // two'],
    ['y = -x', (r, at) => r.replace(at('x'), -1), 'y = - -1'],
    ['if x {\n}', (r, at) => r.replace(at('x'), go.expr`T{}.ok`), 'if (T{}).ok {\n}'],
    ['f(x,  y)', (r, at) => r.replace(at('x'), [1, 2]), 'f(1, 2,  y)'],
    ['f()\ng()', (r, at) => r.replace([at('f()'), at('g()')], go.stmt`h()`), 'h()'],
    [
      '// Why.\nf(1 /* a */) // How.',
      (r, at) => r.replace(at('f', 'ExprStmt'), go.stmt`if err := ${at('f', 'CallExpr')}; err != nil { return }`),
      '// Why.\nif err := f(1 /* a */); err != nil {\n\treturn\n} // How.',
    ],
  ])('replace in %j', same)

  test.each([
    ['f(x, y, z)', ['x'], 'f(y, z)'],
    ['f(x, y, z)', ['y', 'z'], 'f(x)'],
    ['f(x, y...)', ['y'], 'f(x)'],
    ['f(\n\tx,\n\ty,\n)', ['y'], 'f(\n\tx,\n)'],
    ['f()\ng()\nh()', ['g()'], 'f()\nh()'],
    ['f(); g(); h()', ['g()'], 'f(); h()'],
    ['f()\n\ng()\n\nh()', ['g()'], 'f()\n\nh()'],
    ['f() // stays\ng()', ['f()'], '// stays\ng()'],
    ['if f(); x {\n}', ['f()'], 'if x {\n}'],
    ['if x {\n} else {}', ['{}'], 'if x {\n}'],
    ['for k, v := range m {\n}', ['v'], 'for k := range m {\n}'],
    ['var x int = 1', ['1'], 'var x int'],
    ['var x int\nf()', ['x int'], 'f()'],
  ])('delete in %j %j', (before, targets, after) => {
    same(before, (r, at) => targets.map((target) => r.delete(at(target))), after)
  })

  test.each([
    ['f(x)', (r, at) => r.insertBefore(at('x'), n).insertAfter(at('x'), 1), 'f(n, x, 1)'],
    ['f(\n\tx, // one\n)', (r, at) => r.insertAfter(at('x'), [1, 2]), 'f(\n\tx, // one\n\t1,\n\t2,\n)'],
    ['// Why.\nf() // How.', (r, at) => r.insertBefore(at('f()'), go.stmt`g()`), 'g()\n// Why.\nf() // How.'],
    [
      'f() // How.',
      (r, at) => r.insertAfter(at('f()'), [comment('Then.'), go.stmt`g()`]),
      'f() // How.\n// Then.\ng()',
    ],
    ['f()', (r, at) => r.append(at('f', 'CallExpr'), 'args', n).append(at('f', 'CallExpr'), 'args', 2), 'f(n, 2)'],
    ['if x {\n}', (r, at) => r.prepend(at('if', 'IfStmt'), 'body', go.stmt`f()`), 'if x {\n\tf()\n}'],
    ['return', (r, at) => r.append(at('return'), 'results', n), 'return n'],
    [
      'f()',
      (r, at) =>
        r.insertAfter(
          at('f()'),
          go.stmt`s = \`a
b\``,
        ),
      'f()\ns = `a\0b`',
    ],
  ])('insert in %j', same)

  function same(before, change, after) {
    expect(rewritten(inBody(before), change)).toBe(inBody(after).replace('\0', '\n'))
  }
})

test.each([
  ['func f() {}', (r, at) => r.append(at('func', 'FuncType'), 'results', 'error'), 'func f() error {}'],
  ['func f() int {}', (r, at) => r.append(at('func', 'FuncType'), 'results', 'error'), 'func f() (int, error) {}'],
  ['func f() int {}', (r, at) => r.delete(at('int', 'Field')), 'func f() {}'],
  [
    'func f() {}',
    (r, at) => r.prepend(at('func', 'FuncType'), 'typeParams', go.typeParams`T any`),
    'func f[T any]() {}',
  ],
  ['var x int', (r, at) => r.insertAfter(at('x int'), go.valueSpecs`y int`), 'var (\n\tx int\n\ty int\n)'],
  ['type T struct{}', (r, at) => r.append(at('struct{}'), 'fields', go.fields`A int`), 'type T struct{\n\tA int\n}'],
  ['// F is.\nfunc f() {}\n\nvar x int', (r, at) => r.delete(at('func f() {}')), 'var x int'],
  ['// F is.\nfunc f() {}', (r, at) => r.replace(at('func f() {}').doc, 'F was.'), '// F was.\nfunc f() {}'],
  ['func f() {}', (r) => r.append(r.file, 'decls', go.decl`func g() {}`), 'func f() {}\n\nfunc g() {}'],
])('declarations: %j %#', (before, change, after) => {
  expect(rewritten(inFile(before), change)).toBe(inFile(after))
})

test('new lines end as the old ones do', () => {
  const crlf = (code) => inBody(code).replaceAll('\n', '\r\n')
  const change = (r, at) => r.insertAfter(at('f()'), go.stmt`if x { g() }`)
  expect(rewritten(crlf('f()'), change)).toBe(crlf('f()\nif x {\n\tg()\n}'))
})

test('a cursor is a target, and the edits are no larger than the change', () => {
  const file = parseFile('a.go', inBody('f(x)'))
  const [cursor] = new Inspector([file]).cursors('CallExpr')
  const edits = new Rewriter(file).append(cursor, 'args', 1).edits()
  expect(edits).toEqual([{ pos: cursor.node.rparen, end: cursor.node.rparen, text: ', 1' }])
})

test.each([
  ['Overlap', (r, at) => r.replace(at('x'), 1).replace(at('x'), 2)],
  ['Overlap', (r, at) => r.replace(at('x'), 1).delete(at('f(x, y...)'))],
  ['Overlap', (r, at) => r.delete(at('f(x, y...)')).insertAfter(at('x'), 1)],
  ['InvalidTarget', (r) => r.delete(n)],
  ['InvalidTarget', (r, at) => r.delete(at('f'))],
  ['InvalidTarget', (r, at) => r.insertAfter(at('f'), n)],
  ['InvalidTarget', (r, at) => r.insertAfter(at('y'), n)],
  ['InvalidTarget', (r, at) => r.delete([at('y'), at('x')])],
  ['InvalidCode', (r, at) => r.replace(at('x'), go.stmt`return`)],
])('%s is refused: %#', (code, change) => {
  expect(codeOf(() => rewritten(inBody('f(x, y...)'), change))).toBe(code)
})

test('parameters keep or lose their names together', () => {
  const before = inFile('func f(x A, b B)')
  expect(rewritten(before, (r, at) => r.delete(at('x')).delete(at('b')))).toBe(inFile('func f(A, B)'))
  expect(codeOf(() => rewritten(before, (r, at) => r.delete(at('x'))))).toBe('InvalidCode')
  expect(codeOf(() => rewritten(before, (r, at) => r.insertBefore(at('x A'), 'T')))).toBe('InvalidCode')
})

test.each([
  ['switch x {\ncase 1:\n\tf()\n}', '{\n\tcase', 'BlockStmt'],
  ['select {\ndefault:\n}', '{\n\tdefault', 'BlockStmt'],
  ['f(func() { g() })', '{ g', 'BlockStmt'],
  ['// X is.\nvar x int', 'var', 'GenDecl'],
  ['f() // Once.', 'f()', 'ExprStmt'],
  ['f(s[:n-1])', 'n-1', 'BinaryExpr'],
])('a node put in its own place changes nothing: %j', (code, source, kind) => {
  expect(rewritten(inBody(code), (r, at) => r.replace(at(source, kind), at(source, kind)))).toBe(inBody(code))
})

test('a refused change leaves the others', () => {
  const text = rewritten(inBody('f(x)'), (r, at) => {
    r.replace(at('x'), 1)
    expect(() => r.delete(at('f(x)'))).toThrow('a.go:4:2: this ExprStmt is already being edited')
  })
  expect(text).toBe(inBody('f(1)'))
})

test('a fresh name is new to the file, its package and earlier calls', () => {
  const files = [parseFile('a.go', inBody('err := 1')), parseFile('b.go', inFile('var err2 int'))]
  const rewriter = new Rewriter(files[0], { files })
  expect(['err', 'err', 'len', 'x'].map((base) => rewriter.freshName(base))).toEqual(['err3', 'err4', 'len2', 'x'])
})

test('edits are applied in the order of the text, unless they overlap', () => {
  const edit = (pos, end) => ({ pos, end, text: '_' })
  expect(applyEdits('abcd', [edit(3, 4), edit(0, 2)])).toBe('_c_')
  expect(codeOf(() => applyEdits('abcd', [edit(1, 3), edit(0, 2)]))).toBe('Overlap')
  expect(codeOf(() => applyEdits('abcd', [edit(3, 5)]))).toBe('InvalidTarget')
})
