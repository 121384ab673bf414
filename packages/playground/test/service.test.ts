import { describe, expect, test } from 'vitest'
import { ask } from './support'

const summary = (problems) => problems.map(({ code, location }) => `${location?.file}:${location?.line} ${code}`)

describe('problems', () => {
  test('have the offsets of the editor and the columns of Go', async () => {
    const text = 'package p\nvar _, _ = "😀", missing\n'
    const [{ message, location }] = await ask('check', text)
    expect(message).toBe('undefined: missing')
    expect(text.slice(location.from, location.to)).toBe('missing')
    expect(location).toMatchObject({ file: 'main.go', line: 2, column: 20 })
  })

  test('have notes that lead to other files', async () => {
    const [{ notes }] = await ask('check', { 'a.go': 'package p\nvar é, x int', 'b.go': 'package p\nvar x int' })
    expect(notes).toMatchObject([{ message: 'other declaration of x', location: { file: 'a.go', from: 17 } }])
  })

  test('include syntax errors, import cycles and errors in tests', async () => {
    expect(summary(await ask('check', 'package p\nfunc {'))).toEqual(['main.go:2 SyntaxError'])
    expect(summary(await ask('check', ''))).toEqual(['main.go:1 SyntaxError'])
    const cycle = { 'a/a.go': 'package a\nimport _ "play/b"', 'b/b.go': 'package b\nimport _ "play/a"' }
    expect((await ask('check', cycle))[0].message).toContain('import cycle')
    const tested = { 'a.go': 'package p', 'a_test.go': 'package p\nvar _ int = ""' }
    expect(summary(await ask('check', tested))).toEqual(['a_test.go:2 IncompatibleAssign'])
  })

  test('name a file that the build leaves out', async () => {
    const files = { 'a.go': 'package p', 'a_windows.go': 'package p\nvar _ int = ""' }
    expect(summary(await ask('check', files))).toEqual(['a_windows.go:1 NotChecked'])
  })

  test('include each vet finding once, if vet is on', async () => {
    const files = { 'a.go': 'package p\nfunc f(x int) { x = x }', 'a_test.go': 'package p' }
    expect(summary(await ask('check', files))).toEqual(['a.go:2 assign'])
    expect(await ask('check', files, { vet: false })).toEqual([])
  })

  test('depend on the language version', async () => {
    const code = 'package p\nvar _ = min(1, 2)'
    expect(summary(await ask('check', code, { goVersion: 'go1.20' }))).toEqual(['main.go:2 UnsupportedFeature'])
    expect(await ask('check', code, { goVersion: 'go1.21' })).toEqual([])
  })
})

describe('a description', () => {
  test('of a constant has its type, value, comment and declaration', async () => {
    expect(await ask('describe', 'package p\n// k is a kibibyte.\nconst k = 1 << 10\nvar _ = k‸')).toMatchObject({
      title: 'const k untyped int',
      value: '1024',
      documentation: 'k is a kibibyte.',
      definition: { file: 'main.go', line: 3, column: 7 },
    })
  })

  test('of an expression has its type and value', async () => {
    const description = await ask('describe', 'package p\nvar _ float32 = 1 ‸/ 4.0')
    expect(description).toMatchObject({ title: '1 / 4.0', type: 'float32', value: '0.25' })
  })

  test('leads into another package, through an instance', async () => {
    const { title, definition } = await ask('describe', {
      'main.go': 'package main\nimport "play/box"\nvar _ = box.Box[int]{}.Val‸ue',
      'box/box.go': 'package box\ntype Box[T any] struct {\n\tValue T\n}',
    })
    expect(title).toBe('field Value int')
    expect(definition).toMatchObject({ file: 'box/box.go', line: 3, column: 2 })
  })

  test('of the standard library names the package', async () => {
    const description = await ask('describe', 'package p\nimport "strings"\nvar _ = strings.‸ToUpper')
    expect(description.title).toBe('func strings.ToUpper(s string) string')
    expect(description.definition).toBeUndefined()
    expect(description.origin).toContain('package strings')
  })

  test('is there in half-typed code', async () => {
    expect((await ask('describe', 'package p\nfunc f(n int) {\n\tprintln(‸n +\n')).title).toBe('var n int')
  })
})

describe('the syntax tree', () => {
  test('is open along the path to the cursor', async () => {
    const { tree } = await ask('inspect', 'package p\nvar x = 1 + ‸y\nfunc f() {}')
    expect(tree.map((row) => `${' '.repeat(row.depth)}${row.field} ${row.kind} ${row.detail}`.trimEnd())).toEqual([
      ' File',
      ' name Ident p',
      ' decls[0] GenDecl var',
      '  specs[0] ValueSpec',
      '   names[0] Ident x',
      '   values[0] BinaryExpr +',
      '    x BasicLit 1',
      '    y Ident y',
      ' decls[1] FuncDecl f',
    ])
    expect(tree.filter((row) => row.current)).toMatchObject([{ field: 'y' }])
  })

  test.each([
    ['list', `[]int{${'0, '.repeat(5000)}‸1, ${'0, '.repeat(5000)}}`],
    ['chain', `‸1${' + 0'.repeat(5000)}`],
  ])('stays small in a long %s', async (_name, expression) => {
    const { tree } = await ask('inspect', `package p\nvar _ = ${expression}`)
    expect(tree.length).toBeLessThan(100)
    expect(tree.find((row) => row.current).detail).toBe('1')
  })
})

describe('the inference panel', () => {
  const prelude = 'package p\nfunc Id[T any](x T) T { return x }\nfunc Two[T any](a, b T) {}\n'
  const at = async (line) => (await ask('inspect', `${prelude}func f(n int, s string) { ${line} }`)).instantiations

  test.each(['I‸d(n)', 'Id(‸n)', 'Id(n + len(‸s))', 'Id(n)‸ ', 'Two(s, string(rune(Id(‸n))))'])(
    'explains the nearest generic call in %s',
    async (line) => {
      expect((await at(line))[0].instances[0].name).toBe('Id[int]')
    },
  )

  test('explains a failure', async () => {
    expect((await at('Two(n, ‸s)'))[0].problems).toMatchObject([{ kind: 'conflict' }])
  })

  test('is empty elsewhere', async () => {
    expect(await at('println(‸n)')).toEqual([])
  })
})

describe('the type set panel', () => {
  const at = async (code) => (await ask('inspect', `package p\n${code}`)).typeSets

  test.each([
    'type ‸C interface{ ~int | string | bool; int | bool }',
    'type C interface{ ~int | string | bool;‸  int | bool }',
    'func f[T ‸int | bool]() {}',
    'func f[T int | bool](x T) { _ = ‸x }',
    'func f[T int | bool](x T) {}\nfunc g() { f(‸1) }',
  ])('has the normal form in %j', async (code) => {
    expect(await at(code)).toMatchObject([{ terms: ['int', 'bool'] }])
  })

  test('has each type parameter of a generic in the standard library', async () => {
    expect(await at('import "slices"\nvar _ = slices.‸Index([]int{}, 1)')).toMatchObject([
      { constraint: 'S ~[]E', terms: ['~[]E'] },
      { constraint: 'E comparable', summary: 'Every comparable type.' },
    ])
  })

  test('tells an empty set from an invalid one', async () => {
    expect((await at('type ‸C interface{ int; bool }'))[0].summary).toContain('Empty')
    expect((await at('type ‸C interface{ int | missing }'))[0].summary).toContain('error')
  })
})
