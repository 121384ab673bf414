import * as checker from '@gotc/checker'
import { check, verify } from '@gotc/checker'
import { Inspector } from '@gotc/inspector'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { Context, sizesFor } from '@gotc/types'
import { describe, expect, test } from 'vitest'

/** Checks `body`, whose first line is line 2 of a.go. `at` finds an outermost node by its text. */
function checked(body, options = {}) {
  const file = parseFile('a.go', `package p\n${body}`)
  expect(file.errors).toEqual([])
  const result = check('example.com/p', [file], options)
  const textOf = (node) => file.text.slice(node.pos, node.end)
  const at = (text, index = 0) =>
    [...new Inspector([file]).preorder()].filter((node) => textOf(node) === text).at(index)
  const typeAt = (text, index = 0) => String(result.info.typeOf(at(text, index)))
  return { ...result, file, textOf, at, typeAt, codes: result.diagnostics.map(({ code }) => code) }
}

test('the exported names', () => {
  expect(Object.keys(checker).sort()).toMatchSnapshot()
})

describe('the package', () => {
  test('has its path, name, declarations and imports', () => {
    const { package: pkg } = checked('import "io"\nfunc Drain(io.Reader) {}\nvar n = 1', { importer: stdlibImporter() })
    expect([pkg.path, pkg.name]).toEqual(['example.com/p', 'p'])
    expect([...pkg.scope.names].sort()).toEqual(['Drain', 'n'])
    expect(String(pkg.scope.lookup('Drain'))).toBe('func example.com/p.Drain(io.Reader)')
    expect(pkg.imports.map(({ path }) => path)).toEqual(['io'])
  })

  test('can be imported by another', () => {
    const { package: library } = checked('func First[T any](items []T) T { return items[0] }')
    const file = parseFile('b.go', 'package q\nimport "example.com/p"\nvar X = p.First([]string{})')
    const { package: pkg, diagnostics } = check('q', [file], { importer: { import: () => library } })
    expect(diagnostics).toEqual([])
    expect(String(pkg.scope.lookup('X').type)).toBe('string')
  })

  test('is empty without files', () => {
    const { package: pkg, diagnostics } = check('p', [])
    expect([pkg.scope.names.length, diagnostics.length]).toEqual([0, 0])
  })
})

describe('options', () => {
  test('without an importer only unsafe can be imported', () => {
    expect(checked('import _ "unsafe"').codes).toEqual([])
    expect(checked('import _ "io"').codes).toEqual(['BrokenImport'])
  })

  test("an importer's reason is in the message", () => {
    const { diagnostics } = checked('import _ "io"', { importer: { import: () => ({ reason: 'offline' }) } })
    expect(diagnostics[0].message).toBe('could not import io (offline)')
  })

  test('goVersion', () => {
    const codesAt = (goVersion) => checked('func _() { for range 3 {} }', { goVersion }).codes
    expect(codesAt('go1.21.5')).toHaveLength(1)
    expect(codesAt('go1.22')).toEqual([])
    expect(codesAt('go1.99')).toEqual(['TooNew'])
  })

  test('sizes', () => {
    expect(checked('var _ int = 1 << 40').codes).toEqual([])
    expect(checked('var _ int = 1 << 40', { sizes: sizesFor('386') }).codes).toEqual(['NumericOverflow'])
  })

  test('facts: false leaves the tables empty and the diagnostics the same', () => {
    const body = 'var x int = ""\nvar y = x + 1'
    const { info, diagnostics } = checked(body, { facts: false })
    expect([info.types.size, info.defs.size, info.uses.size]).toEqual([0, 0, 0])
    expect(diagnostics).toEqual(checked(body).diagnostics)
  })

  test('ignoreFunctionBodies', () => {
    const body = 'import "unsafe"\nfunc f(absent) { unsafe.Sizeof(1) }'
    expect(checked(body).codes).toEqual(['UndeclaredName', 'UnusedExpr'])
    expect(checked(body, { ignoreFunctionBodies: true }).codes).toEqual(['UndeclaredName'])
  })

  test('fakeImportC', () => {
    const body = 'import "C"\nvar _ C.int = C.anything()'
    expect(checked(body).codes).toEqual(['BrokenImport'])
    expect(checked(body, { fakeImportC: true }).codes).toEqual([])
  })

  test('onDiagnostic hears each diagnostic, and can end the check', () => {
    const heard = []
    expect(checked('var _, _ = a, b', { onDiagnostic: (one) => heard.push(one) }).diagnostics).toEqual(heard)
    expect(heard).toHaveLength(2)
    const onDiagnostic = () => {
      throw new Error('enough')
    }
    expect(() => checked('var _ = a', { onDiagnostic })).toThrow('enough')
  })

  test('onTrace', () => {
    const lines = []
    checked('var total = 1', { onTrace: (line) => lines.push(line) })
    expect(lines.join('\n')).toContain('declaration of total')
  })

  test('checks share instances only through a context', () => {
    const importer = stdlibImporter()
    const instance = (context) =>
      checked('import "iter"\nvar X iter.Seq[complex64]', { importer, context }).package.scope.lookup('X').type
    const shared = new Context()
    expect(instance(shared)).toBe(instance(shared))
    expect(instance(undefined)).not.toBe(instance(undefined))
  })
})

describe('info', () => {
  test('modes', () => {
    const { info, at } = checked(
      'func f(m map[int]bool, c chan int, s []int8) { _, _, _, _ = m[0], <-c, s[1], len(s); print() }',
    )
    const expected = {
      'm[0]': 'mapindex',
      '<-c': 'commaok',
      's[1]': 'variable',
      'len(s)': 'value',
      len: 'builtin',
      1: 'constant',
      '[]int8': 'type',
    }
    for (const [text, mode] of Object.entries(expected)) expect(info.types.get(at(text)).mode, text).toBe(mode)
    expect(info.types.get(at('print()', -1)).mode).toBe('void')
  })

  test('an untyped expression has the type that it ends up with', () => {
    const { info, at, typeAt } = checked('var n uint\nvar a float32 = 2 + 3\nvar b int8 = 1 << n\nconst c = 7.5')
    expect(['2 + 3', '2', '1', '7.5'].map((text) => typeAt(text))).toEqual([
      'float32',
      'untyped int',
      'int8',
      'untyped float',
    ])
    expect(info.constantOf(at('2 + 3'))).toBeDefined()
    expect(info.constantOf(at('1 << n'))).toBeUndefined()
  })

  test('a comma-ok expression has a pair of types when both are taken', () => {
    expect(checked('var m map[int]string\nvar v, ok = m[0]').typeAt('m[0]')).toBe('(string, bool)')
  })

  test('definitions and uses', () => {
    const { info, at } = checked('type Base int\ntype T struct{ Base }\nvar t T\nvar _ = t.Base')
    expect(info.uses.get(at('t', -1))).toBe(info.defs.get(at('t')))
    const embedded = at('Base', -2)
    expect([info.defs.get(embedded).kind, info.uses.get(embedded).kind]).toEqual(['Var', 'TypeName'])
    expect(info.objectOf(at('t.Base'))).toBe(info.defs.get(embedded))
    expect(info.objectOf(at('struct{ Base }'))).toBeUndefined()
  })

  test('variables know their kind', () => {
    const { info } = checked('type T struct{ a int }\nvar b T\nfunc (c T) m(d int) (e int) { f := d; return f }')
    const variables = [...info.defs.values()].filter(({ kind }) => kind === 'Var')
    expect(Object.fromEntries(variables.map(({ name, varKind }) => [name, varKind]))).toEqual({
      a: 'field',
      b: 'package',
      c: 'receiver',
      d: 'parameter',
      e: 'result',
      f: 'local',
    })
  })

  test('implicit objects', () => {
    const { info, at } = checked(
      'import "unsafe"\nfunc f(unsafe.Pointer) { switch v := any(1).(type) { case int: _ = v } }',
    )
    expect([...info.implicits.keys()].map(({ kind }) => kind).sort()).toEqual(['CaseClause', 'Field', 'ImportSpec'])
    expect(String(info.implicits.get(at('case int: _ = v')))).toBe('var v int')
  })

  test('instances, written and inferred', () => {
    const { info, at } = checked('func wrap[T any](T) []T { return nil }\nvar _, _ = wrap[bool], wrap(1.5)')
    const described = [1, 2].map((index) => info.instances.get(at('wrap', index)))
    expect(described.map(({ typeArguments, type }) => `${typeArguments}: ${type}`)).toEqual([
      'bool: func(bool) []bool',
      'float64: func(float64) []float64',
    ])
  })

  test('selections lead through embedded fields, and qualified names have none', () => {
    const { info, at } = checked(
      'import "unsafe"\ntype In struct{ a, b unsafe.Pointer }\ntype Out struct{ c int; *In }\nvar _ = Out{}.b',
    )
    expect(info.selections.get(at('Out{}.b'))).toMatchObject({ index: [1, 1], indirect: true })
    expect(info.selections.size).toBe(1)
  })

  test('scopes nest as the syntax does', () => {
    const { info, file, at, package: pkg } = checked('func f(a int) { if b := a; b > 0 { c := b; _ = c } }')
    const chain = []
    for (let scope = info.scopes.get(at('{ c := b; _ = c }')); scope !== pkg.scope; scope = scope.parent)
      chain.push(scope)
    expect(chain.map(({ names }) => [...names])).toEqual([['c'], ['b'], ['a'], []])
    expect(chain.at(-1)).toBe(info.scopes.get(file))
  })

  test('variables are initialised in source order, but after what they need', () => {
    const { info, textOf } = checked(`var sum = left + twice()
      var left, right = pair()
      var unset int
      var base = 2
      func pair() (int, int) { return 1, unset }
      func twice() int { return base * 2 }`)
    expect(info.initOrder.map(({ lhs, rhs }) => `${lhs.map(({ name }) => name)} = ${textOf(rhs)}`)).toEqual([
      'left,right = pair()',
      'base = 2',
      'sum = left + twice()',
    ])
  })

  test('file versions', () => {
    const files = ['', '//go:build go1.23\n\n', '//go:build go1.5\n\n'].map((line, index) =>
      parseFile(`${index}.go`, `${line}package p`),
    )
    const { info } = check('p', files, { goVersion: 'go1.22' })
    expect(files.map((file) => info.fileVersions.get(file))).toEqual(['go1.22', 'go1.23', 'go1.21'])
  })

  test('each part of a union has its own type', () => {
    const { typeAt } = checked('type C interface{ int | string | ~bool }')
    for (const text of ['int', 'int | string', '~bool', 'bool']) expect(typeAt(text)).toBe(text)
    expect(typeAt('int | string | ~bool', -1)).toBe('int | string | ~bool')
  })

  test('a generic receiver that is in error has no type', () => {
    const { info, at } = checked('type T int\nfunc (*T[P]) m() {}')
    expect([info.types.has(at('*T[P]')), info.types.has(at('T[P]'))]).toEqual([false, false])
  })

  test('broken code has facts for the parts that are fine', () => {
    const { codes, info, at, typeAt } = checked('func f(s string) { absent(len(s), s+"!") }')
    expect(codes).toEqual(['UndeclaredName'])
    expect([typeAt('len(s)'), typeAt('s+"!"')]).toEqual(['int', 'string'])
    expect(info.types.has(at('absent'))).toBe(false)
  })

  test('a file with syntax errors is checked as far as it was parsed', () => {
    const file = parseFile('a.go', 'package p\nvar good = 1.5\nfunc f() { good + }')
    expect(file.errors).not.toEqual([])
    expect(String(check('p', [file]).package.scope.lookup('good').type)).toBe('float64')
  })
})

describe('diagnostics', () => {
  test('columns count bytes, and offsets slice the text', () => {
    const { diagnostics, file } = checked('var é int = "x" + "y"')
    expect(diagnostics).toMatchObject([{ file: 'a.go', line: 2, column: 14, endLine: 2, endColumn: 23 }])
    expect(file.text.slice(diagnostics[0].source.pos, diagnostics[0].source.end)).toBe('"x" + "y"')
  })

  test('a line directive moves the place but not the source', () => {
    const { diagnostics } = checked('//line grammar.y:40:1\nvar _ = absent')
    expect(diagnostics).toMatchObject([{ file: 'grammar.y', line: 40, column: 9, source: { name: 'a.go' } }])
  })

  test('notes point at the other declaration, and along a cycle', () => {
    const notesOf = (body) => checked(body).diagnostics[0].notes.map(({ line, message }) => `${line}: ${message}`)
    expect(notesOf('var x int\nvar x int')).toEqual(['2: other declaration of x'])
    expect(notesOf('type A [1]B\ntype B [1]A')).toEqual(['2: A refers to B', '3: B refers to A'])
  })

  test.each([
    ['var length int\nvar _ = lenght', 'length'],
    ['import "strings"\nvar _ = strings.ToUper', 'ToUpper'],
    ['type In struct{ width int }\nvar _ = struct{ In }{}.widht', 'width'],
    ['var _ = nothingLikeIt', undefined],
  ])('suggestion for %j', (body, suggestion) => {
    expect(checked(body, { importer: stdlibImporter() }).diagnostics[0].suggestion).toBe(suggestion)
  })
})

describe('checks do not see each other', () => {
  test('one tree can be checked twice, under different options', () => {
    const file = parseFile('a.go', 'package p\ntype T struct{ n int }\nvar X = min(T{}.n, 1 << 40)')
    const [first, narrow, again] = [{}, { sizes: sizesFor('386') }, {}].map((options) => check('p', [file], options))
    expect([first, narrow, again].map(({ diagnostics }) => diagnostics.length)).toEqual([0, 1, 0])
    expect(again.info.types.size).toBe(first.info.types.size)
    expect(again.package.scope.lookup('T')).not.toBe(first.package.scope.lookup('T'))
  })

  test('an import that one check uses is unused in the next', () => {
    const importer = stdlibImporter()
    expect(checked('import . "io"\nvar _ Reader', { importer }).codes).toEqual([])
    expect(checked('import . "io"', { importer }).codes).toEqual(['UnusedImport'])
  })

  test("the verifier's assert stays its own", () => {
    expect(verify([parseFile('a.go', 'package p\nconst _ = assert(true)')])).toEqual([])
    expect(checked('const _ = assert(true)').codes).toEqual(['UndeclaredName'])
  })
})

describe('verify', () => {
  test.each([
    ['package p\nvar _ = x // ERROR "undefined"', []],
    ['package p\nvar _ = x /* ERRORx "^undefined: [a-z]$" */ + 1', []],
    ['package p\nvar _ = x', ['2:9 unexpected']],
    ['package p\nvar _ = 1 // ERROR "undefined"', ['2:9 missing']],
    ['package p\nvar _ = x // ERROR "mismatched"', ['2:9 unexpected', '2:9 missing']],
    ['package p\nvar _ = x + 1 // ERROR "undefined"', ['2:9 unexpected', '2:13 missing']],
    ['package p\nvar _ = 1 // ERRORx "("', ['2:9 malformed']],
    ['package p\nvar _ = "/* ERROR `in a string` */"', []],
    ['// -lang=go1.20\npackage p\nvar _ = min(1)', ['3:9 unexpected']],
    ['// -fakeImportC\npackage p\nimport "C"', []],
    ['// -unheard\npackage p', ['1:1 malformed']],
  ])('%j', (text, expected) => {
    const failures = verify([parseFile('a.go', text)])
    expect(failures.map(({ line, column, kind }) => `${line}:${column} ${kind}`)).toEqual(expected)
  })
})
