import { explain, explanationText } from '@gotc/checker'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { checkMarked, explained } from './support'

const GENERICS = 'func Id[T any](x T) T { return x }; func Pair[T any](a, b T) {}'

function at(source, where) {
  const { checked, file } = checkMarked(source)
  return explain(checked, file, where)
}

test.each([
  ['const ‸big = 1 << 70', 'big is a constant of type untyped int, with the value 1180591620717411303424.'],
  ['var n int; var _ = n ‸+ 1', 'n + 1 is a value of type int.'],
  ['var p struct{ x int }; var _ = p.‸x', 'p.x is a field of type int.'],
  ['import "io"; var _ = ‸io.EOF', 'io is the package "io".'],
  ['func f() (int, error); var _, _ = f(‸)', 'f() has the types (int, error).'],
  ['func f() { f(‸) }', 'f() has no value.'],
  ['var _ = ‸len("")', 'len is a built-in function.'],
  ['func _() { ‸again: goto again }', 'again is a label.'],
  ['type ‸Text = string', 'Text is an alias of string.'],
  ['var _ = ‸missing', 'missing has no type, because of an error.'],
])('%s', (source, text) => {
  expect(explained(source).text).toBe(text)
})

test('a column counts bytes, and line directives do not move the place that is asked for', () => {
  const source = '//line other.go:100:1\nvar _, _ = "世界", true'
  expect(at(source, { line: 3, column: 22 })).toMatchObject({ expression: 'true', file: 'other.go', line: 100 })
})

test.each([
  ['var n = 1 + Id(2)', 'Id(2)'],
  ['func _() { Id(1); Pair(1, "") }', 'Pair(1, "")'],
  ['type T int; func (t T) Method() {}', 'T'],
  ['func (t *U) Method() {}\ntype U int', 'Method'],
  ['var _ = 1 + 2', '1 + 2'],
])('without a column, %s is about %s', (line, expression) => {
  expect(at(`${GENERICS}\n${line}`, { line: 3 }).expression).toBe(expression)
})

test.each([{ line: 2 }, { line: 3, column: 1 }, { line: 3, column: 99 }, { line: 99 }, -1, 1e6])(
  'there is nothing to explain at %j',
  (where) => {
    expect(at('// nothing\nvar n int\nvar m int', where)).toBeUndefined()
  },
)

test('a call that fails is explained from within its arguments, and one that succeeds is not', () => {
  const within = (call) => explained(`${GENERICS}; func _() { ${call} }`).instantiations.map((it) => it.expression)
  expect(within('Pair(Id(1), ‸Id(""))')).toEqual(['Id("")', 'Pair(Id(1), Id(""))'])
  expect(within('Pair(Id(1), ‸Id(2))')).toEqual(['Id(2)'])
})

test('the steps are data too', () => {
  const [{ steps, instances }] = explained(`${GENERICS}; var _ = ‸Id([]int{})`).instantiations
  const bindings = [{ typeParam: 'T', type: '[]int' }]
  expect(steps).toMatchObject([{ kind: 'argument', equation: { left: 'T', right: '[]int', holds: true }, bindings }])
  expect(instances).toEqual([{ name: 'Id[[]int]', typeArguments: bindings, type: 'func(x []int) []int' }])
})

test('every place of a broken program gives plain data or nothing', () => {
  const { checked, file } = checkMarked(`${GENERICS}
    type I interface { I; undefined | int }
    type G[T I] struct{ next *G[T, T] }
    func two() (int, string)
    func _(g G[nope]) { Pair(two()); Pair(Id, Id); Id[int, int](Id[]); Pair(bad, 1); var _ I = Id(g). }`)
  const all = [...file.text].flatMap((_, pos) => explain(checked, file, pos) ?? [])
  expect(all.flatMap((it) => it.instantiations).some((it) => it.problems.length > 0)).toBe(true)
  for (const explanation of all) {
    expect(JSON.parse(JSON.stringify(explanation))).toStrictEqual(explanation)
    expect(explanationText(explanation)).toContain(explanation.text)
  }
})

test('a file without facts is refused', () => {
  const { checked, file } = checkMarked('var n int', { facts: false })
  expect(() => explain(checked, file, 14)).toThrow('not checked with facts')
  expect(() => explain(checkMarked('').checked, parseFile('b.go', 'package p'), 0)).toThrow(TypeError)
})
