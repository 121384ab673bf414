import { comment, go, ident, print, qualified } from '@gotc/rewrite'
import { parseFile } from '@gotc/syntax'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checked, codeOf } from './support'

const [a, b] = [ident('a'), ident('b')]
const sum = go.expr`a + b`

describe('a hole', () => {
  test.each([
    [() => go.expr`f(${'x'}, ${1}, ${-2.5}, ${10n ** 20n}, ${true})`, 'f("x", 1, -2.5, 100000000000000000000, true)'],
    [() => go.expr`${'x'}.${'y'}(${a})`, 'x.y(a)'],
    [() => go.stmt`${'x'} := ${'y'}`, 'x := "y"'],
    [() => go.decl`var ${'x'} ${'T'} = ${'T'}`, 'var x T = "T"'],
    [() => go.decl`func Get${'Name'}() {}`, 'func GetName() {}'],
    [() => go.expr`"a ${'"b"\n'}"`, String.raw`"a \"b\"\n"`],
    [() => go.expr`"\n\\" + \`x\``, '"\\n\\\\" + `x`'],
    [() => go.fields`A int \`json:"${'a'}"\``, 'A int `json:"a"`'],
    [() => go.fields`A int ${'json:"a"'}`, String.raw`A int "json:\"a\""`],
    [() => go.decl`import ${'fmt'}`, 'import "fmt"'],
    [
      () => go.decl`// ${'One.\nTwo.'}
      var x int`,
      '// One.\n// Two.\nvar x int',
    ],
  ])('takes text as data: %#', (make, expected) => {
    expect(print(make())).toBe(expected)
  })

  test.each([
    [() => go.expr`${sum} * ${sum}`, '(a + b) * (a + b)'],
    [() => go.expr`${sum} - ${sum}`, 'a + b - (a + b)'],
    [() => go.expr`${go.expr`*p`}.x`, '(*p).x'],
    [() => go.expr`-${-1}`, '- -1'],
    [() => go.expr`${go.type`func()`}(nil)`, '(func())(nil)'],
    [() => go.type`chan ${go.type`<-chan int`}`, 'chan (<-chan int)'],
    [() => go.stmt`if x == ${go.expr`T{}`} {}`, 'if x == (T{}) {\n}'],
  ])('keeps its meaning: %#', (make, expected) => {
    expect(print(make())).toBe(expected)
  })

  test.each([
    [() => go.expr`f(${[a, b]}, ${[]}, ${null})`, 'f(a, b)'],
    [() => go.stmt`return ${[]}`, 'return'],
    [() => go.type`T[${[a, b]}]`, 'T[a, b]'],
    [() => go.type`T[${[]}]`, 'T'],
    [() => go.decl`type ${'T'}[${[]}] struct{}`, 'type T struct{}'],
    [() => go.decl`type T[${go.typeParams`P *C`}] int`, 'type T[P *C,] int'],
    [() => go.decl`func f[${[]}](${go.params`a, b int`}) (${[]}) {}`, 'func f(a, b int) {}'],
    [() => go.decl`func f() (${[a]}) { ${go.stmts`g(); h()`} }`, 'func f() a {\n\tg()\n\th()\n}'],
    [() => go.stmt`switch { ${go.cases`case a: f()`} }`, 'switch {\ncase a:\n\tf()\n}'],
    [() => go.stmt`select { ${go.commClauses`case <-a:`} }`, 'select {\ncase <-a:\n}'],
    [() => go.type`interface { ${go.methods`M(); N() int`} }`, 'interface {\n\tM()\n\tN() int\n}'],
    [() => go.decl`const ( ${go.valueSpecs`A = iota; B`} )`, 'const (\n\tA = iota\n\tB\n)'],
    [() => go.expr`[]int{${go.exprs`1, 2: 3`}}`, '[]int{1, 2: 3}'],
    [
      () => go.stmt`{
      ${[comment('Why.'), go.stmt`f()`]}
    }`,
      '{\n\t// Why.\n\tf()\n}',
    ],
    [() => go.decls`${[comment('F is.'), go.decl`func F()`]}`, '// F is.\nfunc F()'],
    [() => go.expr`${go.type`func()`} {}`, 'func() {}'],
  ])('takes a list: %#', (make, expected) => {
    expect(print(make())).toBe(expected)
  })

  test.each([
    () => go.expr`x.${'y(); evil'}`,
    () => go.expr`x.${'func'}`,
    () => go.stmts`${'evil()'}`,
    () => go.decl`func Get${'() {}; func evil'}() {}`,
    () => go.expr`\`${'`+evil+`'}\``,
    () => go.expr`f(/* ${'*/ evil /*'} */ 1)`,
    () => go.decl`//${'go:linkname a b'}
      var x int`,
    () => go.decl`import ${'a"; import "b'}`,
    () => go.expr`f(/* ${'\0'} */ 1)`,
    () => go.expr`f(${undefined})`,
    () => go.expr`f(${Number.NaN})`,
    () => go.expr`f(${go.stmt`return`})`,
    () => go.expr`-${[a, b]}`,
    () => go.expr`a, b`,
    () => go.stmts`}; func g() {`,
  ])('refuses what is not what it seems: %#', (make) => {
    expect(codeOf(make)).toBe('InvalidCode')
  })

  test('never makes code of a string', () => {
    const pieces = fc.constantFrom('"', '`', '\\', '\n', '\r', '*/', '//', ';', '}', 'x', 'é', '\0', '\ufeff', '\u2028')
    fc.assert(
      fc.property(fc.string({ unit: pieces }), (text) => {
        const source = print(go.file`package a
          // C is ${text.replace(/[\0\ufeff]/g, '')}.
          const C, D = ${text}, "<${text}>"`)
        const { scope } = checked(source).package
        expect([...scope].map(({ value }) => Buffer.from(value.value, 'latin1').toString())).toEqual([
          text,
          `<${text}>`,
        ])
      }),
    )
  })
})

test('a syntax error names its line', () => {
  expect(
    () => go.stmts`f(${a})
    x := := 1`,
  ).toThrow(/^line 2 of the template: .*, in: x := := 1$/)
})

test('a template keeps its comments and empty lines', () => {
  const statements = go.stmts`
    // First.
    f() // Soon.

    g(
      1,
    )`
  expect(print(statements)).toBe('// First.\nf() // Soon.\n\ng(\n\t1,\n)')
})

test('the nodes of a template can be read', () => {
  expect(go.expr`f(${'x'}, ${sum})`).toMatchObject({
    kind: 'CallExpr',
    args: [{ value: '"x"' }, { kind: 'BinaryExpr' }],
  })
})

test('a node of a file keeps its text', () => {
  const file = parseFile('a.go', 'package a; var x = f(1, /* two */ 2)')
  expect(print(go.stmt`return ${file.decls[0].specs[0].values}`, { files: [file] })).toBe('return f(1 /* two */, 2)')
})

test('a file gets the imports that it needs', () => {
  const file = go.file`package a
    func f(rand int) { ${qualified('math/rand', 'Int')}(); ${qualified('crypto/rand', 'Text')}() }
    var _ ${qualified('example.com/go-b/v2', 'T')}
    var _ ${qualified('example.com/a', 'Own')}`
  expect(print(file, { package: 'example.com/a' })).toBe(`package a

import (
	rand3 "crypto/rand"
	rand2 "math/rand"

	"example.com/go-b/v2"
)

func f(rand int) { rand2.Int(); rand3.Text() }

var _ b.T
var _ Own
`)
})
