import * as api from '@gotc/syntax'
import { assignmentOperator, expressionString, parseExpression, parseFile, precedence, Token } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { errorsOf, nodesOf } from './helpers'

test('exported names', () => {
  expect(Object.keys(api).sort()).toEqual([
    'CommentMap',
    'LineIndex',
    'MAX_FILE_SIZE',
    'MAX_NESTING_DEPTH',
    'NODE_FIELDS',
    'NO_POS',
    'Scanner',
    'Token',
    'assignmentOperator',
    'commentText',
    'decodeSource',
    'expressionString',
    'fieldsOf',
    'forEachChild',
    'fromPlain',
    'isDirective',
    'isIdentifier',
    'isNode',
    'minorVersionOf',
    'parseBuildConstraint',
    'parseExpression',
    'parseFile',
    'precedence',
    'toPlain',
    'tokenText',
    'unparen',
  ])
})

test('tokens', () => {
  expect(assignmentOperator(Token.AndNotAssign)).toBe(Token.AndNot)
  expect(assignmentOperator(Token.Define)).toBeUndefined()
  expect([Token.LogicalOr, Token.ShiftLeft, Token.Not].map(precedence)).toEqual([1, 5, 0])
})

test('parseExpression reports what follows the expression', () => {
  const { errors, position } = parseExpression('a +\n b c', 'eval')
  expect(errors).toEqual([{ pos: 7, message: "expected 'EOF', found c" }])
  expect(position(7)).toEqual({ file: 'eval', line: 2, column: 4 })
  expect(parseExpression('a\n').errors).toEqual([])
})

test.each([
  ['a+b*-c', 'a + b * -c'],
  ['f(x,y...)[1:2:3].(T)', 'f(x, y...)[1:2:3].(T)'],
  ['[]T{1, 2}', '[]T{…}'],
  ['map[K]V{}', 'map[K]V{}'],
  ['func(a, b int, c ...T) (r error) { return }', '(func(a, b int, c ...T) (r error) literal)'],
  ['struct{ a, b int "tag"; *T }', 'struct{a, b int; *T}'],
  ['interface{ M(int) (T); ~int|E }', 'interface{M(int) T; ~int | E}'],
  ['chan<- (<-chan [...]G[A,B])', 'chan<- (<-chan [...]G[A, B])'],
])('expressionString of %s', (source, printed) => {
  expect(expressionString(parseExpression(source).expression)).toBe(printed)
})

describe('comments', () => {
  const source = `//go:build go1.21

// Package doc.
package p

// Detached.

// T doc,
// two lines.
type T struct {
	// A doc.
	A int // A trailer.
	B int; /* B trailer. */
}
`
  const texts = (group) => group?.list.map((comment) => comment.text)

  test.each([source, source.replaceAll('\n', '\r\n')])('attach to declarations', (text) => {
    const file = parseFile('a.go', text)
    const [a, b] = file.decls[0].specs[0].type.fields.list
    expect(texts(file.doc)).toEqual(['// Package doc.'])
    expect(texts(file.decls[0].doc)).toEqual(['// T doc,', '// two lines.'])
    expect([a.doc, a.comment, b.doc, b.comment].map(texts)).toEqual([
      ['// A doc.'],
      ['// A trailer.'],
      undefined,
      ['/* B trailer. */'],
    ])
    expect(file.comments.length).toBe(7)
    expect(text.slice(a.comment.pos, a.comment.end)).toBe('// A trailer.')
  })

  test('can be left out', () => {
    const file = parseFile('a.go', source, { comments: false })
    expect(file.comments).toEqual([])
    expect(nodesOf(file).filter((node) => node.kind === 'CommentGroup')).toEqual([])
    expect(file.goVersion).toBe('go1.21')
  })
})

test.each([
  ['linux && go1.22', 'go1.22'],
  ['(linux && go1.22) || (windows && go1.20)', 'go1.20'],
  ['linux || go1.22', ''],
  ['!go1.22', ''],
  ['!(!go1.9 || !go1.18)', 'go1.18'],
  ['go1.22 &&', ''],
])('the Go version of //go:build %s', (constraint, version) => {
  expect(parseFile('a.go', `//go:build ${constraint}\npackage p\n//go:build go1.5`).goVersion).toBe(version)
})

describe('options', () => {
  test('importsOnly reads no further', () => {
    const file = parseFile('a.go', 'package p; import ("a"; . "b"); func (((', { importsOnly: true })
    expect(file.errors).toEqual([])
    expect(file.imports.map((spec) => spec.path.value)).toEqual(['"a"', '"b"'])
  })

  test('skipFunctionBodies changes nothing but the bodies', () => {
    const source = `package p
func f() { if a/b { g("}\\"", '}', '\\'', \`}\\\`) } /* } */ // }
}
func g() {
//line other.go:10
	h()
}
var v = func() { h() }`
    const whole = parseFile('a.go', source, { comments: false })
    const skipped = parseFile('a.go', source, { comments: false, skipFunctionBodies: true })
    expect(whole.errors).toEqual([])
    for (const decl of whole.decls.slice(0, 2)) decl.body.list = []
    expect(skipped.decls).toEqual(whole.decls)
    expect(skipped.position(skipped.decls[2].pos)).toEqual({ file: 'other.go', line: 12, column: 0 })
  })

  test('skipVariableElements keeps only the elements that a type depends on', () => {
    const source = 'package p\nvar a = &T{"}": 1}\nvar b = [...]T{{1}, {2}}\nconst c = len([1]int{f()})\n'
    const file = parseFile('a.go', source, { skipVariableElements: true })
    const [a, b, c] = file.decls.map((declaration) => declaration.specs[0].values[0])
    expect(file.errors).toEqual([])
    expect([a.x.elts, source.slice(a.pos, a.end)]).toEqual([[], '&T{"}": 1}'])
    expect(b.elts.map((element) => element.elts)).toEqual([[], []])
    expect(c.args[0].elts).toHaveLength(1)
  })

  test('skipFunctionBodies reports a body that never ends', () => {
    expect(errorsOf('package p\nfunc f() { {}', { skipFunctionBodies: true })).toEqual([
      "2:14 expected '}', found 'EOF'",
    ])
  })

  test('Go gives up after eleven errors, unless all are asked for', () => {
    const source = `package p\n${'var x int int\n'.repeat(20)}`
    expect(parseFile('a.go', source)).toMatchObject({ decls: [], errors: { length: 11 } })
    expect(parseFile('a.go', source, { allErrors: true })).toMatchObject({
      decls: { length: 20 },
      errors: { length: 20 },
    })
  })
})
