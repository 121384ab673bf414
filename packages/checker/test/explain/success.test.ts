import { describe, expect, test } from 'vitest'
import { told } from './support'

describe('inference succeeds', () => {
  test('from typed arguments', () => {
    const source = `
      import "strconv"
      func Map[T, U any](s []T, f func(T) U) []U { panic(0) }
      var _ = ‸Map([]int{1}, strconv.Itoa)`
    expect(told(source)).toMatchInlineSnapshot(`
      "Map([]int{…}, strconv.Itoa) is a value of type []string.

      It instantiates
        func Map[T, U any](s []T, f func(T) U) []U

      1. The argument []int{…} has type []int, which must match []T. So T is int.
      2. The argument strconv.Itoa has type func(i int) string, which must match func(T) U. So U is string.

      Result:
        Map[int, string] is func(s []int, f func(int) string) []string"
    `)
  })

  test('from untyped constants', () => {
    const source = `
      func Max[T ~int | ~float64 | ~string](a, b T) T { panic(0) }
      var _ = ‸Max(1, 2.5)`
    expect(told(source)).toMatchInlineSnapshot(`
      "Max(1, 2.5) is a value of type float64.

      It instantiates
        func Max[T ~int | ~float64 | ~string](a T, b T) T

      1. Only untyped arguments are left for T: 1 and 2.5 combine to an untyped float. So T is its default type, float64.
      2. float64 satisfies ~int | ~float64 | ~string, the constraint of T.

      Result:
        Max[float64] is func(a float64, b float64) float64"
    `)
  })

  test('with a typed argument before an untyped one', () => {
    const source = `
      func Max[T ~int | ~float64 | ~string](a, b T) T { panic(0) }
      func _(n int) { ‸Max(1, n) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Max(1, n) is a value of type int.

      It instantiates
        func Max[T ~int | ~float64 | ~string](a T, b T) T

      1. The argument n has type int, which must match T. So T is int.
      2. The argument 1 is untyped, so it has no say: T is already int.
      3. int satisfies ~int | ~float64 | ~string, the constraint of T.

      Result:
        Max[int] is func(a int, b int) int"
    `)
  })

  test('with a defined type in place of a literal', () => {
    const source = `
      func Pair[T any](a, b T) { panic(0) }
      type Row []int
      func _(ns []int, row Row) { ‸Pair(ns, row) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Pair(ns, row) has no value.

      It instantiates
        func Pair[T any](a T, b T)

      1. The argument ns has type []int, which must match T. So T is []int.
      2. The argument row has type Row, which must match T. So T becomes Row, which is more specific than []int.

      Result:
        Pair[Row] is func(a Row, b Row)"
    `)
  })

  test('through the core type of a constraint', () => {
    const source = `
      import "slices"
      type Row []int
      func _(row Row) { ‸slices.Sort(row) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "slices.Sort(row) has no value.

      It instantiates
        func slices.Sort[S ~[]E, E cmp.Ordered](x S)

      1. The argument row has type Row, which must match S. So S is Row.
      2. S is Row, which must match ~[]E from its constraint. So E is int.
      3. Row satisfies ~[]int, the constraint of S.
      4. int satisfies cmp.Ordered, the constraint of E.

      Result:
        slices.Sort[Row, int] is func(x Row)"
    `)
  })

  test('through the methods of a constraint', () => {
    const source = `
      type Box struct{}; func (Box) Get() string; func (*Box) Set(string)
      type Cell[T any] interface { Get() T; Set(T) }
      func Load[C Cell[T], T any](c C) T { panic(0) }
      var _ = ‸Load(&Box{})`
    expect(told(source)).toMatchInlineSnapshot(`
      "Load(&Box{}) is a value of type string.

      It instantiates
        func Load[C Cell[T], T any](c C) T

      1. The argument &Box{} has type *Box, which must match C. So C is *Box.
      2. The method Get of C has type func() string, which must match func() T from its constraint. So T is string.
      3. *Box satisfies Cell[string], the constraint of C.

      Result:
        Load[*Box, string] is func(c *Box) string"
    `)
  })

  test('from a written argument and a constraint of one type', () => {
    const source = `
      type Box struct{}; func (Box) Get() string; func (*Box) Set(string)
      func Parse[T any, P interface { *T; Set(string) }](s string) T { panic(0) }
      var _ = ‸Parse[Box]("")`
    expect(told(source)).toMatchInlineSnapshot(`
      "Parse[Box]("") is a value of type Box.
      Its underlying type is struct{}.

      It instantiates
        func Parse[T any, P interface{Set(string); *T}](s string) T

      1. T is written out as Box.
      2. The constraint of P admits only one type. So P is *T.
      3. Filling in what is known, P goes from *T to *Box.
      4. *Box satisfies interface{Set(string); *Box}, the constraint of P.

      Result:
        Parse[Box, *Box] is func(s string) Box"
    `)
  })

  test('for a generic function that is passed', () => {
    const source = `
      func Map[T, U any](s []T, f func(T) U) []U { panic(0) }
      func Id[T any](x T) T { panic(0) }
      var _ = Map([]int{1}, ‸Id)`
    expect(told(source)).toMatchInlineSnapshot(`
      "Id is a function of type func(x int) int.

      Map([]int{…}, Id) instantiates
        func Map[T, U any](s []T, f func(T) U) []U
        func Id[T any](x T) T
      The T of Id is written T' here, as there is another T.

      1. The argument []int{…} has type []int, which must match []T. So T is int.
      2. The argument Id has type func(x T') T', which must match func(T) U. So T' is the same as T, and U is the same as T'.

      Result:
        Map[int, int] is func(s []int, f func(int) int) []int
        Id[int] is func(x int) int"
    `)
  })

  test('for a generic function that is assigned', () => {
    const source = `
      func Id[T any](x T) T { panic(0) }
      var _ func(int) int = ‸Id`
    expect(told(source)).toMatchInlineSnapshot(`
      "Id is a function of type func(x int) int.

      It instantiates
        func Id[T any](x T) T

      1. The function is used as a value of type func(int) int, which must match func(x T) T. So T is int.

      Result:
        Id[int] is func(x int) int"
    `)
  })

  test('in a recursive call', () => {
    const source = `
      func Walk[T any](x T) { ‸Walk(x) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Walk(x) has no value.

      It instantiates
        func Walk[T any](x T)
      The T of Walk is written T' here, as there is another T.

      1. The argument x has type T, which must match T'. So T' is T.

      Result:
        Walk[T] is func(x T)"
    `)
  })

  test('for a generic method', () => {
    const source = `
      type List[E any] []E
      func (l List[E]) Apply[F any](f func(E) F) List[F] { return nil }
      var _ = List[int]{}.‸Apply(func(int) string { return "" })`
    expect(told(source)).toMatchInlineSnapshot(`
      "List[int]{}.Apply((func(int) string literal)) is a value of type List[string].
      Its underlying type is []string.

      It instantiates
        func (List[int]).Apply[F any](f func(int) F) List[F]

      1. The argument (func(int) string literal) has type func(int) string, which must match func(int) F. So F is string.

      Result:
        List[int]{}.Apply[string] is func(f func(int) string) List[string]"
    `)
  })
})

describe('nothing is inferred', () => {
  test('for a type', () => {
    const source = `
      type Set[K comparable] map[K]bool
      var _ ‸Set[string]`
    expect(told(source)).toMatchInlineSnapshot(`
      "Set[string] is a type.
      Its underlying type is map[string]bool.

      It instantiates
        type Set[K comparable] map[K]bool

      1. K is written out as string.
      2. string satisfies comparable, the constraint of K.

      Result:
        Set[string] is map[string]bool"
    `)
  })

  test('for a function with all its type arguments', () => {
    const source = `
      func Max[T ~int | ~float64 | ~string](a, b T) T { panic(0) }
      var _ = ‸Max[float64](1, 2)`
    expect(told(source)).toMatchInlineSnapshot(`
      "Max[float64] is a value of type func(a float64, b float64) float64.

      It instantiates
        func Max[T ~int | ~float64 | ~string](a T, b T) T

      1. T is written out as float64.
      2. float64 satisfies ~int | ~float64 | ~string, the constraint of T.

      Result:
        Max[float64] is func(a float64, b float64) float64"
    `)
  })
})
