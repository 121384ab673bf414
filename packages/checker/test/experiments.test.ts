// The rules themselves are in testdata/experiments. These tests follow the experiments through the rest of the API.
import { check, EXPERIMENTS, evaluate, explain, explanationText } from '@gotc/checker'
import { decodePackage, encodePackage } from '@gotc/exportdata'
import { Inspector } from '@gotc/inspector'
import { expressionString, parseFile } from '@gotc/syntax'
import { basicTypes, Context, Substitution } from '@gotc/types'
import { describe, expect, test } from 'vitest'

const experiments = EXPERIMENTS

function checked(text, options = {}, path = 'p') {
  const file = parseFile(`${path}.go`, `package ${path}\n${text}`, { experiments })
  expect(file.errors).toEqual([])
  return { file, ...check(path, [file], { experiments, ...options }) }
}

function valid(text) {
  const result = checked(text)
  expect(messages(result)).toEqual([])
  return result
}

const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message)
const typesOf = ({ file, info }, ...kinds) =>
  [...new Inspector([file]).preorder(...kinds)].map((node) => `${expressionString(node)}: ${info.typeOf(node)}`)

test('an unknown name lists the known ones', () => {
  expect(() => check('p', [], { experiments: ['sums'] })).toThrow(EXPERIMENTS.join(', '))
})

test.each([
  ['yieldbool', 'type B bool; func _(f func(func() B)) { for range f {} }'],
  ['tildenamed', 'type N int; func _[T ~N]() {}'],
  ['comparablefields', 'func f[T comparable]() {}; func _[T ~[1]any]() { f[T]() }'],
  ['complexparams', 'func _[C ~complex64](z C) { _ = real(z) }'],
])('%s is turned on by its own name alone', (name, text) => {
  expect(messages(checked(text, { experiments: [name] }))).toEqual([])
  expect(messages(checked(text, { experiments: EXPERIMENTS.filter((other) => other !== name) }))).toHaveLength(1)
})

test.each([
  ['func _(s []int) { for _, _, _ = range s {} }', 'range clause permits at most two iteration variables'],
  ['func f(int) {}; func _() { f(x: 1) }', 'cannot use key x: only the components'],
  ['func f() ((int, error)) { panic(0) }; var _ int = f', '(value of type func() ((int, error)))'],
  ['var _ int = func() ((int, error)) { panic(0) }', '(func() ((int, error)) literal)'],
  [
    'func f[P (comparable, any)]() {}; func _[Q (any, any)]() { f[Q]() }',
    'component 1: a type constrained by any does',
  ],
  ['func f[KV (any, any)](func(KV)) {}; func _() { f(func(string) {}) }', '(cannot infer KV)'],
  [
    'func f[V (...any)](V) []V { return nil }; var _ func(int, int) [](int,) = f',
    'V cannot both be (int,) and have 2 components',
  ],
])('the error in %s', (text, expected) => {
  expect(messages(checked(text))).toEqual([expect.stringContaining(expected)])
})

test.each([
  ['var x (int, error)', '(int, error)'],
  ['var x (int,)', '(int,)'],
  ['var x (X, Y int)', '(X int, Y int)'],
  ['var x = (1, (2.5, ""))', '(int, (float64, string))'],
  ['var x func((int, int)) ((int, error), bool)', 'func((int, int)) ((int, error), bool)'],
  ['func x[T (K, ~int | ~string, ...any), K comparable]() {}', 'func[T (K, ~int | ~string, ...any), K comparable]()'],
  ['func f[V (...any)](V) []V { return nil }; var x = f[(int, bool)]', 'func(int, bool) [](int, bool)'],
  ['type N int; func x[T ~N]() {}', 'func[T ~int]()'],
])('the type in %s is printed as %s', (text, printed) => {
  expect(String(valid(text).package.scope.lookup('x').type)).toBe(printed)
})

describe('facts', () => {
  test('the constants of a tuple have their final types', () => {
    expect(typesOf(valid('var a (float32, byte) = (1, 2); var b = (3, 4.5)'), 'TupleLit', 'BasicLit')).toEqual([
      '(1, 2): (float32, byte)',
      '1: float32',
      '2: byte',
      '(3, 4.5): (int, float64)',
      '3: int',
      '4.5: float64',
    ])
  })

  test('keys and selectors use the component that the type defines', () => {
    const { file, info } = valid('type P (X, Y int); var _ = P(Y: 1).Y')
    const names = [...new Inspector([file]).preorder('Ident')].filter(({ name }) => name === 'Y')
    const [defined, key, selected] = names.map((name) => info.objectOf(name))
    expect(defined.varKind).toBe('field')
    expect(key).toBe(defined)
    expect(selected).toBe(defined)
  })

  test('expanded values give their types to variables', () => {
    const result = valid('func _(m map[bool](int, string)) { for k, n, s := range m... { _, _, _ = k, n, s } }')
    expect(typesOf(result, 'Ident').slice(-3)).toEqual(['k: bool', 'n: int', 's: string'])
  })

  test('an instance has one type argument for each declared parameter', () => {
    const { info } = valid('func f[T (K, ...any), K any](T) {}; func _() { f("", (1, 2)...) }')
    expect([...info.instances].map(([, { typeArguments }]) => typeArguments.map(String))).toEqual([
      ['(string, int, int)', 'string'],
    ])
  })

  test('evaluate reads tuples', () => {
    const { result } = evaluate(valid('var p (X, Y int)'), '(p..., "")', { experiments })
    expect(String(result.type)).toBe('(int, int, string)')
  })
})

describe('explain', () => {
  function told(text, place) {
    const { file, ...result } = checked(text)
    return explanationText(explain(result, file, file.text.lastIndexOf(place)))
  }

  test('gives the type of a tuple', () => {
    expect(told('var _ (byte, error) = (1, nil)', '(1')).toContain('(1, nil) is a value of type (byte, error).')
  })

  test('says what a tuple constraint admits', () => {
    const text = told('func each[KV (K, ...any), K comparable](func(KV)) {}', '(K, ')
    expect(text).toBe('(K, ...any) is a constraint on tuples of at least 1 component.\n')
  })

  test('counts and introduces the components of a tuple', () => {
    const text = told(
      'func each[KV (K, ...any), K comparable](func(KV)) {}; func _() { each(func(string, int) {}) }',
      'each',
    )
    expect(text).toContain('KV.2 stands for component 2 of KV.')
    expect(text).toContain('KV has 2 components here.')
    expect(text).toContain('(string, int) satisfies (string, ...any), the constraint of KV.')
  })

  test('follows a call with an expansion', () => {
    const text = told('func pack[V (...any)](V) {}; func _(p (int, bool)) { pack(p..., "") }', 'pack')
    expect(text).toContain('A value of p... has type bool, which must match V.2.')
  })

  test('tells when a literal has no say', () => {
    const text = told('func both[T any](a, b T) {}; func _(p (byte, byte)) { both(p, (1, 2)) }', 'both')
    expect(text).toContain('The argument (1, 2) is untyped, so it has no say: T is already (byte, byte).')
  })

  test('judges comparable by the rule of comparablefields', () => {
    const declared = 'func eq[T comparable]() {}; '
    expect(told(`${declared}var _ = eq[error]`, 'eq')).toContain('no interface satisfies comparable')
    expect(told(`${declared}func _[H ~[1]any]() { eq[H]() }`, 'eq')).toContain('H satisfies comparable')
  })

  test('follows inference to a tuple', () => {
    const text = told('func each[T (any, any)](func(T)) {}; func _() { each(func(string, int) {}) }', 'each')
    expect(text).toContain('each[(string, int)] is func(func(string, int))')
  })

  test('names a derived type', () => {
    const text = told('func id[T any](T) {}; func _[C complex64 | complex128](z C) { id(real(z)) }', 'id')
    expect(text).toContain('id[FloatOf(C)]')
  })

  test('gives the type set of ~T by its underlying type', () => {
    expect(told('type N int; type C interface{ ~N }; func _[T C]() {}', 'C]')).toContain('~int')
  })
})

describe('derived types', () => {
  const result = valid('func f[C ~complex64 | ~complex128](z C) { _ = complex(real(z), 0) }')
  const [whole, part] = [...new Inspector([result.file]).preorder('CallExpr')].map((call) => result.info.typeOf(call))
  const { typeParams } = result.package.scope.lookup('f').type

  test('are a kind of their own', () => {
    expect([part.kind, part.derivation, String(whole)]).toEqual(['Derived', 'FloatOf', 'ComplexOf(FloatOf(C))'])
    expect(part.operand).toBe(typeParams[0])
  })

  test('resolve when their operand is substituted', () => {
    const substitution = new Substitution(typeParams, [basicTypes.complex64], new Context())
    expect([part, whole].map((type) => String(substitution.apply(type)))).toEqual(['float32', 'complex64'])
  })

  test('can be exported', () => {
    const holder = valid('var V int').package
    holder.scope.lookup('V').knownType = whole
    const { type } = decodePackage(encodePackage(holder)).scope.lookup('V')
    expect([type.kind, String(type)]).toEqual(['Derived', 'ComplexOf(FloatOf(C))'])
  })
})

describe('export data', () => {
  const original = valid(`
    type Point (X, y int)
    type Chain (Value (int,), Next *Chain)
    type Signal[Args (...any)] struct{ Last Args }
    func (Signal[Args]) Emit(Args) {}
    func Each[KV (K, ~int | ~string), K comparable](func(KV)) (k K) { return }
    func Same[V (...E), E any](V) {}
    func Nested[T ((any, any), ...comparable)]() {}
    type Level int
    func Raise[T ~Level](T) {}
    var Origin = (0, 0.5)`).package
  const decoded = decodePackage(encodePackage(original))

  test('keeps every declaration', () => {
    const declarations = (pkg) => [...pkg.scope].map(String).sort()
    expect(declarations(decoded)).toEqual(declarations(original))
  })

  test('gives importers the same answers', () => {
    const user = `import "p"
      func _(s p.Signal[p.Point]) {
        var _ string = p.Each(func(string, int) {})
        s.Emit(s.Last...)
        p.Raise(1)
        p.Nested[(p.Point, int)]()
        var _, _ any = p.Origin...
        _ = p.Chain(Value: (1,)).Next.Value

        s.Emit(s.Last)
        _ = s.Last.y
        p.Each[(string, int), any](nil)
        p.Same[(int, int), any](1, 2)
        p.Nested[(p.Point, func())]()
      }`
    const [expected, actual] = [original, decoded].map(
      (pkg) => checked(user, { importer: { import: () => pkg }, experiments: ['tuples'] }, 'q').diagnostics,
    )
    expect(expected.map(({ line }) => line)).toEqual([11, 12, 13, 14, 15])
    expect(actual.map(({ message }) => message)).toEqual(expected.map(({ message }) => message))
  })
})
