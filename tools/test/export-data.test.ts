import { check } from '@gotc/checker'
import { decodePackage, encodePackage, fingerprintInput } from '@gotc/exportdata'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { ApiComparison } from '../stdlib/api-comparison'
import { roundTripDifferences } from '../stdlib/verify'

const checked = (text, importer = undefined, path = 'p') => check(path, [parseFile('p.go', text)], { importer })

const GENERICS = `package p
type List[T any] struct { next *List[T]; Value T "tag" }
func (l *List[E]) Map[R ~int | ~[]E](f func(E) R) (_ List[R]) { return }
type Pair[K, V comparable] = struct { Key K; Value V }
type Getter[T any] interface { Get() T; error }
type Anonymous = interface { m(...byte) rune }
func Make[T interface{ Less(T) bool }, P *T]() func(P) interface{ Get() T } { return nil }
type number int
func (number) Less(number) bool { return false }
var Made, Paired = Make[number](), Pair[int, any]{}
const Third, Huge, Bytes = 1.0 / 3, 1e5000i, "\\xff"
`

const BROKEN = `package p
type Cycle Cycle
type Loop = []Loop
type Bad[T missing] struct { f missing; Bad[T, T] }
func (Bad) M(x ...missing) {}
func F[P P](a [-1]int)
const C = C
var V = missing()
`

test('checked generics survive a round trip', () => {
  const result = checked(GENERICS)
  expect(result.diagnostics).toEqual([])
  expect(roundTripDifferences([result.package])).toEqual([])
})

test('unknown types and values stay unknown for an importer', () => {
  const text = `package p
import "C"
import "a.test/lib"
type Level C.int
type Base struct{ lib.Base }
const Last = int(C.LAST)
var Names [Last]*C.char
var Point C.point`
  const absent = { import: () => ({ reason: 'absent', absent: true }) }
  const original = check('p', [parseFile('p.go', text)], { cgo: true, importer: absent }).package
  const decoded = decodePackage(encodePackage(original))
  const use = `package q
import "p"
var _ = p.Level(1) + 1 == 2
var _ = p.Base{}.Promoted()
var _ [p.Last]int
var _ = p.Names[7]
var _ = p.Point.X
var _ string = p.Names[0]`
  expect(checked(use, { import: () => decoded }, 'q').diagnostics.map(({ message }) => message)).toEqual([
    'cannot use p.Names[0] (variable of type *C.char) as string value in variable declaration',
  ])
})

test('a broken package survives a round trip', () => {
  expect(roundTripDifferences([checked(BROKEN).package])).toEqual([])
})

test('a decoded package gives its importers the same diagnostics', () => {
  const original = checked(GENERICS).package
  const user = `package q; import "p"
    var a string = new(p.List[byte]).Map(func(byte) int { return 0 })
    var b p.Getter[int] = p.Made(nil)
    var c int = p.Third
    var d = p.Pair[func(), int]{}`
  const [expected, actual] = [original, decodePackage(encodePackage(original))].map((pkg) =>
    checked(user, { import: () => pkg }, 'q').diagnostics.map(({ message }) => message),
  )
  expect(expected).toHaveLength(4)
  expect(actual).toEqual(expected)
})

test('editing a function body keeps the fingerprint', () => {
  const fingerprint = (text) => fingerprintInput(encodePackage(checked(text).package))
  const edited = GENERICS.replace('{ return }', '{\n type local List[int]\n _ = Pair[local, any]{}\n return\n}')
  expect(fingerprint(edited)).toEqual(fingerprint(GENERICS))
})

test.each([
  ['"tag"', '"gat"'],
  ['...byte', '...uint8'],
  ['1.0 / 3', '1.0 / 4'],
  ['~int |', ' int |'],
  ['const ', '\nconst '],
])('the comparison sees %j become %j', (before, after) => {
  const comparison = new ApiComparison()
  comparison.comparePackages(checked(GENERICS).package, checked(GENERICS.replace(before, after)).package)
  expect(comparison.differences).not.toEqual([])
})

test('an unexported name of the embedded library is reported as such, and only once', () => {
  const { diagnostics } = checked('package p; import "fmt"; var a fmt.pp; var b = fmt.newPrinter()', stdlibImporter())
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'name pp not exported by package fmt',
    'name newPrinter not exported by package fmt',
  ])
})
