import { definition, highlights, implementations, references, typeDefinition } from '@gotc/service'
import { describe, expect, test } from 'vitest'
import { found, goroot, markedModule, shown } from './marked-module'

const shapes = {
  'shape/shape.go': `package shape
type Shape interface{ Area() int }
type Square struct{ Side int }
func (s *Square) Area() int { return s.Side }
type Box[T any] struct{ Item T }
func (b Box[T]) Area() T { return b.Item }
type Blob struct{}
func (Blob) Area() string { return "" }
func New() (*Square, error) { return nil, nil }`,
  'shape/shape_test.go': 'package shape\nvar _ = Square{Side: 1}',
  'shape/outside_test.go': 'package shape_test\nimport "m/shape"\nvar _ = new(shape.Square).Side',
  'tile/tile.go':
    'package tile\nimport "m/shape"\ntype Tile struct{ shape.Square }\nfunc Sum(s shape.Shape) int { return s.Area() }',
  'main.go': 'package main\nimport "m/tile"\nvar t tile.Tile\nvar _ = t.Side\nvar _ = t.Area()',
}

/** The module, with the caret before the first `name` of a file. */
const at = (file, name) => ({ ...shapes, [file]: shapes[file].replace(name, `‸${name}`) })
const filesOf = (places) => places.map((place) => place.split(':')[0])

describe('references', () => {
  test('reach tests, and packages that do not import the declaring one', async () => {
    expect(await found(references, at('main.go', 'Side'))).toEqual([
      'main.go: var _ = t.«Side»',
      'shape/outside_test.go: var _ = new(shape.Square).«Side»',
      'shape/shape.go: type Square struct{ «Side» int }',
      'shape/shape.go: func (s *Square) Area() int { return s.«Side» }',
      'shape/shape_test.go: var _ = Square{«Side»: 1}',
    ])
  })

  test('of a method include the calls through an interface', async () => {
    expect(filesOf(await found(references, at('main.go', 'Area')))).toEqual([
      'main.go',
      'shape/shape.go',
      'tile/tile.go',
    ])
  })

  test("of a type switch's variable span its clauses", async () => {
    const text = 'package m\nfunc _(v any) {\nswitch ‸v := v.(type) {\ncase int: _ = v\ndefault: _ = v } }'
    expect(await found(references, { 'm.go': text })).toEqual([
      'm.go: switch «v» := v.(type) {',
      'm.go: case int: _ = «v»',
      'm.go: default: _ = «v» } }',
    ])
  })

  test('of an import stay in its file, and those of a package are its imports', async () => {
    expect(filesOf(await found(references, at('tile/tile.go', 'shape.Shape')))).toEqual(Array(3).fill('tile/tile.go'))
    expect(await found(references, at('tile/tile.go', 'tile'))).toEqual([
      'main.go: import «"m/tile"»',
      'tile/tile.go: package «tile»',
    ])
  })

  test('follow edits, and only the edited package is indexed again', async () => {
    const { project, point } = markedModule(at('main.go', 'Side'))
    await references(project.snapshot, point)
    const edited = shapes['shape/shape.go'].replace('return s.Side', '\nreturn s.Side * s.Side')
    const snapshot = project.apply({ overlay: { 'shape/shape.go': edited } })
    await snapshot.diagnostics()
    const indexed = []
    const places = await references(snapshot, point, { onProgress: (_done, _total, id) => indexed.push(id) })
    expect(places.map((place) => snapshot.text(place.file).slice(place.pos, place.end))).toEqual(Array(6).fill('Side'))
    expect(indexed).toEqual(['m/shape [m/shape.test]'])

    const shadowed = project.apply({
      overlay: { 'tile/tile.go': shapes['tile/tile.go'].replace('Square }', 'Square; Side int }') },
    })
    expect(filesOf((await references(shadowed, point)).map((place) => shown(shadowed, place)))).toEqual([
      'main.go',
      'tile/tile.go',
    ])
  })
})

test('a definition follows an edit that moves it', async () => {
  const { project, point } = markedModule({
    'a.go': 'package m\nfunc _() { ‸g() }',
    'b.go': 'package m\nfunc f() {}\nfunc g() {}',
  })
  await definition(project.snapshot, point)
  const snapshot = project.apply({ overlay: { 'b.go': 'package m\nfunc f() {\n     g()\n}\nfunc g() {}' } })
  expect(shown(snapshot, (await definition(snapshot, point))[0])).toBe('b.go: func «g»() {}')
})

test('a method and that of an interface literal share their uses', async () => {
  const text = 'package m\ntype T int\nfunc (T) M()\nfunc _(x any) {\nT(0).M()\nx.(interface{ M() }).M() }'
  const uses = ['m.go: T(0).«M»()', 'm.go: x.(interface{ M() }).«M»() }']
  for (const marked of [text.replace('(T) M', '(T) ‸M'), text.replace('}).M', '}).‸M')])
    expect(await found(references, { 'm.go': marked })).toEqual(expect.arrayContaining(uses))
})

test('the uses of a method of an interface literal stay within its package', async () => {
  const files = {
    'm.go': 'package m\nfunc _(x any) {\nx.(interface{ M() }).‸M() }',
    'b/b.go': 'package b\ntype T int\nfunc (T) M() { T(0).M() }',
  }
  expect((await found(references, files)).filter((place) => place.startsWith('b/'))).toEqual([])
})

describe('implementations', () => {
  test('of an interface are the types that fit, or could with some type arguments', async () => {
    expect(await found(implementations, at('shape/shape.go', 'Shape'))).toEqual([
      'shape/shape.go: type «Square» struct{ Side int }',
      'shape/shape.go: type «Box»[T any] struct{ Item T }',
      'tile/tile.go: type «Tile» struct{ shape.Square }',
    ])
  })

  test('of a type are its interfaces, and of a method theirs', async () => {
    expect(await found(implementations, at('main.go', 'Tile'))).toEqual([
      'shape/shape.go: type «Shape» interface{ Area() int }',
    ])
    expect(await found(implementations, at('main.go', 'Area'))).toEqual([
      'shape/shape.go: type Shape interface{ «Area»() int }',
    ])
  })

  test('of a method are none if the interfaces of its type lack it', async () => {
    const text = 'package m\ntype I interface{ A() }\ntype T int\nfunc (T) A()\nfunc (T) ‸B()'
    expect(await found(implementations, { 'm.go': text })).toEqual([])
  })

  test('of a type parameter are its constraint and the types that fit that', async () => {
    const text = 'package m\ntype I interface{ A() }\ntype T int\nfunc (T) A()\nfunc _[P I](‸P) {}'
    expect(await found(implementations, { 'm.go': text })).toEqual([
      'm.go: type «I» interface{ A() }',
      'm.go: type «T» int',
    ])
  })

  test('of a method of a literal include those of other local interfaces', async () => {
    const text = 'package m\nfunc _() {\ntype I interface{ A() }\nvar _ interface{ ‸A() } }'
    expect(await found(implementations, { 'm.go': text })).toEqual(['m.go: type I interface{ «A»() }'])
  })

  test('one type parameter stands for one type', async () => {
    const text =
      'package m\ntype ‸I interface{ F(int) string }\ntype A[T any] int\nfunc (A[T]) F(T) T\ntype B[T, U any] int\nfunc (B[T, U]) F(T) U'
    expect(await found(implementations, { 'm.go': text })).toEqual(['m.go: type «B»[T, U any] int'])
  })

  test('reach the standard library, with GOROOT and without', async () => {
    const files = { 'm.go': 'package m\nimport _ "errors"\nimport _ "io/fs"\nvar _ ‸error' }
    expect(await found(implementations, files)).toContain('$GOROOT/api/io/fs.go: type «PathError» struct {')
    expect(await found(implementations, { ...goroot.files, ...files }, goroot.options)).toEqual([
      '/go/src/internal/oops/oops.go: type «Oops» string',
    ])
  })

  test('of a call of a value are the functions that fit', async () => {
    const text = 'package m\nfunc even(int) bool\nfunc show(int)\nfunc _(keep func(int) bool) { keep‸(1) }'
    expect(await found(implementations, { 'm.go': text })).toEqual(['m.go: «func» even(int) bool'])
  })
})

test.each([
  ['var ‸v []*shape.Square', ['Square']],
  ['var ‸v map[shape.Blob]shape.Box[int]', ['Box', 'Blob']],
  ['var v = shape.‸New', ['Square']],
  ['func _[T any](‸v T) { shape.New() }', ['T']],
])('the type definition in %s', async (declaration, names) => {
  const places = await found(typeDefinition, { ...shapes, 'main.go': `package main\nimport "m/shape"\n${declaration}` })
  expect(places.map((place) => /«(.*)»/.exec(place)[1])).toEqual(names)
})

test.each([
  ['var n int\nfunc _() { ‸n++; _ = n }\nfunc _(n int) {}', ['write n', 'write n', 'read n']],
  ['func f() int { _ = func() { return }; ‸return 1 }', ['text func', 'text return 1']],
])('highlights in %s', async (text, expected) => {
  const { snapshot, point } = markedModule({ 'm.go': `package m\n${text}` })
  const marks = await highlights(snapshot, point)
  expect(marks.map(({ kind, pos, end }) => `${kind} ${snapshot.text('m.go').slice(pos, end)}`)).toEqual(expected)
})
