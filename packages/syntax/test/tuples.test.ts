import { expressionString, NO_POS, parseExpression, parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { errorsOf, nodesOf, shape } from './helpers'

const on = { experiments: ['tuples'] }

function parse(text, options = on) {
  expect(errorsOf(`package p\n${text}`, options)).toEqual([])
  return parseFile('a.go', `package p\n${text}`, options)
}

/** Each tuple node of a declaration, outermost first. */
const tuplesIn = (text) =>
  nodesOf(parse(text))
    .filter(({ kind }) => ['TupleType', 'TupleLit', 'ExpandExpr'].includes(kind))
    .map((node) => `${node.kind} ${expressionString(node)}`)

describe('types', () => {
  test.each([
    ['var x @', '(int, error)'],
    ['var x @', '(int,)'],
    ['var x @', '(X int)'],
    ['type T @', '(X, Y *int, Z [2]T[int])'],
    ['type T struct{ f @ }', '(int, int)'],
    ['type T interface{ m(@) }', '(int, int)'],
    ['type T interface{ m() (@, error) }', '(int, int)'],
    ['type T interface{ @ | int }', '(int, int)'],
    ['func f(p @)', '(int, int)'],
    ['func f(p ...@)', '(int, int)'],
    ['var _ = x.(@)', '(int, int)'],
    ['var _ = make(map[@]bool)', '(int, int)'],
    ['func f[T @]()', '(~int | ~string, a.B | C, ...~int | string)'],
    ['func f[T @]()', '(...any, int)'],
    ['func f[T @]()', '(...any)'],
    ['type T[P @,] int', '(a, b)'],
    ['type T[P @,] int', '(a,)'],
    ['type T[P @, Q any] int', '(Q, b)'],
    ['type T[P @ | int,] int', '(a, b)'],
    ['type T[P @,] int', '(X, Y *int)'],
    ['type T[P @] int', '(X, Y int)'],
    ['type T[P @] int', '(...any)'],
    ['type T[P @] int', '(a, ...any)'],
    ['type T[P @] int', '(~int, any)'],
    ['type T[P @] int', '(any, []int)'],
    ['var _ = f[@]', '(X, Y int)'],
    ['var _ = new(@)', '(X *int, Y []int)'],
    ['var _ = new(@)', '(X [2][3]int)'],
    ['var _ = new(@)', '(X <-chan int)'],
    ['var _ = @(p)', '(X func(), Y func())'],
  ])('%s with %s', (text, type) => {
    expect(tuplesIn(text.replace('@', type))).toEqual([`TupleType ${type}`])
  })

  test('a call without a comma after it is an array length', () => {
    expect(shape(parse('type T[P (a, b)] int').decls[0].specs[0].type)).toBe('(ArrayType (CallExpr P a b) int)')
  })

  test.each([
    ['var _ ()', "2:8 expected type, found ')'"],
    ['var _ (X int, string)', '2:21 missing parameter type'],
    ['var _ (X int, []string)', '2:15 missing parameter name'],
  ])('%s is refused', (text, error) => {
    expect(errorsOf(`package p\n${text}`, on)).toEqual([error])
  })
})

describe('values', () => {
  test.each([
    ['x := (a, b)', 'TupleLit (a, b)'],
    ['x := (a * b,)', 'TupleLit (a * b,)'],
    ['x := (a[i], (b, c))', 'TupleLit (a[i], (b, c))', 'TupleLit (b, c)'],
    ['x := (p...)', 'TupleLit (p...)', 'ExpandExpr p...'],
    ['x := (p..., 1)', 'TupleLit (p..., 1)', 'ExpandExpr p...'],
    ['if p == (T{}, 2) {}', 'TupleLit (T{}, 2)'],
    ['x, y := p...\nx++', 'ExpandExpr p...'],
    ['x, y := p... // two\nx++', 'ExpandExpr p...'],
    ['x, y := p... /* two\n*/ x++', 'ExpandExpr p...'],
    ['var x, y, z = p..., 1', 'ExpandExpr p...'],
    ['return <-c...\nx++', 'ExpandExpr <-c...'],
    ['_ = []int{p..., q...}', 'ExpandExpr p...', 'ExpandExpr q...'],
    ['f(p..., q...)', 'ExpandExpr p...'],
    ['for range ps... {}', 'ExpandExpr ps...'],
    ['for i, x, y := range ps... {}', 'TupleLit (x, y)', 'ExpandExpr ps...'],
  ])('%s', (text, ...nodes) => {
    expect(tuplesIn(`func _() {\n${text}\n}`)).toEqual(nodes)
    expect(errorsOf(`package p\nfunc _() {\n${text}\n}`)).not.toEqual([])
  })

  test('folded iteration variables have no parentheses', () => {
    const file = parse('func _() { for i, x, y := range ps... {} }')
    const { value } = file.decls[0].body.list[0]
    expect([value.lparen, value.rparen, file.text.slice(value.pos, value.end)]).toEqual([NO_POS, NO_POS, 'x, y'])
  })

  test('arguments may have keys', () => {
    const { expression, errors } = parseExpression('Point(X: 1, Y: 2)', '', on)
    expect(errors).toEqual([])
    expect(shape(expression)).toBe('(CallExpr Point (KeyValueExpr X 1) (KeyValueExpr Y 2))')
    expect(expressionString(expression)).toBe('Point(X: 1, Y: 2)')
  })
})

test.each([
  'var x (int); var y = (x); var z (T[*int, []int])',
  'func f() (int, error); func g() (int,); func h(a, b (int)) (c (int))',
  'func f(xs ...\nint) { f(xs...\n); f(xs...,); _ = [...\n]int{} }',
  'type A [min(a, b)]int; type B [len([2]int{},)]int; type C[P (int),] int; type D [f(x)]int',
  'var _ = (func(a, b int) {}); var _ = ([]int{1, 2}); var _ = (a[b][c]); var _ = (<-chan int)(c)',
  'var _ = (a /*line b.go:9*/ + b); var _ = (f[a, b])',
])('Go keeps its tree: %s', (text) => {
  const [off, tuples] = [parse(text, {}), parse(text)]
  expect(tuples.decls).toEqual(off.decls)
  expect(tuples.position(text.length)).toEqual(off.position(text.length))
})
