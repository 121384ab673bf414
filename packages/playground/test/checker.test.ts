import { describe, expect, test } from 'vitest'
import { ask } from './support'

const summary = (problems) => problems.map(({ code, location }) => `${location?.file}:${location?.line} ${code}`)

describe('problems', () => {
  test('have the offsets of the editor and the columns of Go', async () => {
    const text = 'package p\nvar _, _ = "😀", missing\n'
    const [{ message, location }] = await ask('problems', text)
    expect(message).toBe('undefined: missing')
    expect(text.slice(location.from, location.to)).toBe('missing')
    expect(location).toMatchObject({ file: 'main.go', line: 2, column: 20 })
  })

  test('have notes that lead to other files', async () => {
    const [{ notes }] = await ask('problems', { 'a.go': 'package p\nvar é, x int', 'b.go': 'package p\nvar x int' })
    expect(notes).toMatchObject([{ message: 'other declaration of x', location: { file: 'a.go', from: 17 } }])
  })

  test('include syntax errors, import cycles and errors in tests', async () => {
    expect(summary(await ask('problems', 'package p\nfunc {'))).toEqual(['main.go:2 SyntaxError'])
    expect(summary(await ask('problems', ''))).toEqual(['main.go:1 SyntaxError'])
    const cycle = { 'a/a.go': 'package a\nimport _ "play/b"', 'b/b.go': 'package b\nimport _ "play/a"' }
    expect((await ask('problems', cycle))[0].message).toContain('import cycle')
    const tested = { 'a.go': 'package p', 'a_test.go': 'package p\nvar _ int = ""' }
    expect(summary(await ask('problems', tested))).toEqual(['a_test.go:2 IncompatibleAssign'])
  })

  test('include those of a file for another platform', async () => {
    const files = { 'a.go': 'package p', 'a_windows.go': 'package p\nvar _ int = ""' }
    expect(summary(await ask('problems', files))).toEqual(['a_windows.go:2 IncompatibleAssign'])
  })

  test('include each vet finding once, if vet is on', async () => {
    const files = { 'a.go': 'package p\nfunc f(x int) { x = x }', 'a_test.go': 'package p' }
    expect(summary(await ask('problems', files))).toEqual(['a.go:2 assign'])
    expect(await ask('problems', files, { vet: false })).toEqual([])
  })

  test('depend on the language version', async () => {
    const code = 'package p\nvar _ = min(1, 2)'
    expect(summary(await ask('problems', code, { goVersion: 'go1.20' }))).toEqual(['main.go:2 UnsupportedFeature'])
    expect(await ask('problems', code, { goVersion: 'go1.21' })).toEqual([])
  })
})

test.each([
  ['const k = 1 << 10\nvar _ = k‸', 'const k untyped int = 1024', true],
  ['var _ float32 = 1 ‸/ 4.0', '1 / 4.0 : float32 = 0.25', false],
  ['import "strings"\nvar _ = strings.‸ToUpper', 'func strings.ToUpper(s string) string', false],
  ['func f(n int) {\n\tprintln(‸n +\n', 'var n int', true],
])('the line under the editor sums up %j', async (code, summary, isOwnName) => {
  expect(await ask('inspect', `package p\n${code}`)).toMatchObject({ summary, isOwnName })
})

test('a definition is in the workspace or outside it', async () => {
  const box = 'package box\ntype Box[T any] struct {\n\tValue T\n}'
  const main = 'package main\nimport "play/box"\nvar _ = box.Box[int]{}.Val‸ue'
  const expected = { file: 'box/box.go', line: 3, column: 2 }
  expect(await ask('definition', { 'main.go': main, 'box/box.go': box })).toMatchObject(expected)
  expect(await ask('definition', 'package p\nimport "strings"\nvar _ = strings.‸ToUpper')).toBe('outside')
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
