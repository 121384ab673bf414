import { check } from '@gotc/checker'
import { decodePackage, encodePackage } from '@gotc/exportdata'
import { parseFile } from '@gotc/syntax'
import { ObjectPaths, objectAt, universe } from '@gotc/types'
import { expect, test } from 'vitest'

function checked(text, path = 'p', imported = undefined) {
  const result = check(path, [parseFile(`${path}.go`, text)], { importer: { import: () => imported } })
  expect(result.diagnostics).toEqual([])
  return result
}
const copyOf = (pkg, imported = undefined) =>
  decodePackage(encodePackage(pkg), { importer: { import: () => imported } })

// A comment before a name gives its path, or a dash for none.
const SOURCE = `package p
const /*C*/ C = 1
type /*List*/ List[/*List/typeparam0*/ T interface{ /*List/typeparam0.Less*/ Less(T) bool }] struct {
	/*List.next*/ next *List[T]
	/*List._*/ _, /*List._#1*/ _ int
	/*List.Inner*/ Inner []struct{ /*List.Inner/element.value*/ value T }
}
func (/*List.Map/receiver*/ l *List[/*List.Map/receivertypeparam0*/ E]) /*List.Map*/ Map[/*List.Map/typeparam0*/ R any](
	/*List.Map/param0*/ f func(/*List.Map/param0/param0*/ each E) R,
) (/*List.Map/result0*/ mapped []R) {
	type /*-*/ local struct{ /*-*/ hidden int }
	/*-*/ closure := func(/*-*/ argument local) {}
/*-*/ again:
	closure(local{})
	goto again
}
type /*Another*/ Another List[number]
type /*number*/ number int
func (number) /*number.Less*/ Less(number) bool { return false }
type /*Reader*/ Reader interface {
	/*Reader.Read*/ Read(/*Reader.Read/param0*/ into []byte)
	interface{ /*Reader/embedded0.Close*/ Close() }
}
type /*Anonymous*/ Anonymous = interface{ /*Anonymous.M*/ M() }
type Terms interface{ int | struct{ /*Terms/embedded0/term1.x*/ x int } }
type Box[T any] struct{ Content T }
var /*Table*/ Table map[struct{ /*Table/key.row*/ row int }]Box[struct{ /*Table/element/argument0.cell*/ cell int }]
var /*Inferred*/ Inferred = Make[int]()
func /*Make*/ Make[T any]() (_ struct{ /*Make/result0.made*/ made T }) { return }
var Callback = func(/*Callback/param0*/ event string) {}
func /*-*/ init() {}
var /*-*/ _ struct{ /*-*/ lost int }
`

const { package: pkg, info } = checked(SOURCE)
const definitions = new Map([...info.defs].map(([name, object]) => [name.pos, object]))
const marked = [...SOURCE.matchAll(/\/\*(.+?)\*\/ /g)].map(({ 0: comment, 1: path, index }) => ({
  path: path === '-' ? undefined : path,
  object: definitions.get(index + comment.length),
}))
const reachable = marked.filter(({ path }) => path !== undefined)

test('each object has its path, in whatever order they are asked for', () => {
  for (const order of [marked, marked.toReversed()]) {
    const paths = new ObjectPaths()
    expect(order.map(({ object }) => paths.of(object))).toEqual(order.map(({ path }) => path))
  }
})

test.each(reachable)('$path leads to its object, from source and from export data', ({ path, object }) => {
  expect(objectAt(pkg, path)).toBe(object)
  const decoded = objectAt(copyOf(pkg), path)
  expect([decoded.name, decoded.position]).toEqual([object.name, object.position])
  expect(new ObjectPaths().of(decoded)).toBe(path)
})

test('paths hold when declarations, fields and methods are added', () => {
  const edited = checked(
    SOURCE.replace('/*List.next*/', 'first int\n').replace('/*Reader.Read*/', 'Peek()\n').concat('type A List[number]'),
  ).package
  for (const { path, object } of reachable) {
    expect(objectAt(edited, path).name).toBe(object.name)
    expect(new ObjectPaths().of(objectAt(edited, path))).toBe(path)
  }
})

test.each([
  ['source', pkg],
  ['export data', copyOf(pkg)],
])('what instantiation made has the path of its origin, in %s', (_, { scope }) => {
  const paths = new ObjectPaths()
  const instance = scope.lookup('Another').type.rhs
  const { signature } = instance.methods[0]
  expect(paths.of(instance.underlying.fields[0])).toBe('List.next')
  expect(paths.of(instance.methods[0])).toBe('List.Map')
  expect(paths.of(signature.params[0])).toBe('List.Map/param0')
  expect(paths.of(scope.lookup('Inferred').type.fields[0])).toBe('Make/result0.made')
})

test("a type literal that another package's export data has copied keeps its paths", () => {
  const imported = copyOf(pkg)
  const user = copyOf(checked('package q; import "p"; var V = p.Table', 'q', imported).package, imported)
  const [row] = user.scope.lookup('V').type.key.fields
  expect(row).not.toBe(objectAt(imported, 'Table/key.row'))
  expect(new ObjectPaths().of(row)).toBe('Table/key.row')
  expect(objectAt(user, 'V/key.row')).toBeUndefined()
})

test('what is predeclared has no path', () => {
  expect(new ObjectPaths().of(universe.lookup('error'))).toBeUndefined()
})

test.each([
  '',
  '.',
  'Missing',
  'List.',
  'List.missing',
  'Another.next',
  'Table/key',
  'Make/param0',
  'C/element',
  'int',
])('nothing is at %j', (path) => expect(objectAt(pkg, path)).toBeUndefined())

test('the search ends on a type whose parts are shared many times over', () => {
  const doubling = Array.from({ length: 40 }, (_, index) => `var v${index + 1} = pair(v${index})`)
  const { scope } = checked(`package p
    func pair[T any](x T) (_ struct{ a, b T }) { return }
    var v0 int
    var z [][]struct{ leaf int }
    ${doubling.join('\n')}`).package
  expect(new ObjectPaths().of(scope.lookup('v40').type.fields[1])).toBe('pair/result0.b')
  expect(new ObjectPaths().of(scope.lookup('z').type.element.element.fields[0])).toBe('z/element/element.leaf')
})
