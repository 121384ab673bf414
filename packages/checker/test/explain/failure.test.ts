import { describe, expect, test } from 'vitest'
import { told } from './support'

describe('the types conflict', () => {
  test('two numbers', () => {
    const source = `
      func Max[T ~int | ~float64 | ~string](a, b T) T { panic(0) }
      func _(n int, f float64) { Max(n, ‸f) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "f is a variable of type float64.

      Error: in call to Max, type float64 of f does not match inferred type int for T

      Max(n, f) instantiates
        func Max[T ~int | ~float64 | ~string](a T, b T) T

      1. The argument n has type int, which must match T. So T is int.
      2. The argument f has type float64, which must match T. It does not.

      Problem: T cannot be both int (from n) and float64 (from f).
      Fix: Convert f: int(f).
      Fix: Convert n: float64(n)."
    `)
  })

  test('an interface and a type that implements it', () => {
    const source = `
      import ("io"; "os")
      func Pair[T any](a, b T) { panic(0) }
      func _(r io.Reader, file *os.File) { ‸Pair(r, file) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Pair(r, file) has no value.

      Error: in call to Pair, type *os.File of file does not match inferred type io.Reader for T

      It instantiates
        func Pair[T any](a T, b T)

      1. The argument r has type io.Reader, which must match T. So T is io.Reader.
      2. The argument file has type *os.File, which must match T. It does not.

      Problem: T cannot be both io.Reader (from r) and *os.File (from file).
        Inference never chooses between an interface and another type, even one that implements it.
      Fix: Write the type argument: Pair[io.Reader]."
    `)
  })

  test('an argument and a constraint', () => {
    const source = `
      import "slices"
      func _(ns []int, name string) { ‸slices.Index(ns, name) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "slices.Index(ns, name) is a value of type int.

      Error: in call to slices.Index, S (type []int) does not satisfy ~[]E

      It instantiates
        func slices.Index[S ~[]E, E comparable](s S, v E) int

      1. The argument ns has type []int, which must match S. So S is []int.
      2. The argument name has type string, which must match E. So E is string.
      3. S is []int, which must match ~[]E from its constraint. It does not.

      Problem: E cannot be both string (from name) and int (from the constraint of S).
      Fix: Pass a value of type int in place of name."
    `)
  })

  test('within one function type', () => {
    const source = `
      func Id[T any](x T) T { panic(0) }
      var _ func(int) string = ‸Id`
    expect(told(source)).toMatchInlineSnapshot(`
      "Id is a function of type func[T any](x T) T.

      Error: inferred type func(x int) int for func(x T) T does not match type func(int) string of _

      It instantiates
        func Id[T any](x T) T

      1. The function is used as a value of type func(int) string, which must match func(x T) T. So T is int, but the rest does not match.

      Problem: T would have to be both int and string.
      Fix: Use one type wherever T stands."
    `)
  })

  test('untyped constants', () => {
    const source = `
      func Pair[T any](a, b T) { panic(0) }
      func _() { ‸Pair(1, "one") }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Pair(1, "one") has no value.

      Error: in call to Pair, mismatched types untyped int and untyped string (cannot infer T)

      It instantiates
        func Pair[T any](a T, b T)

      Problem: T cannot hold both 1 (untyped int) and "one" (untyped string).
        Among untyped constants, only numbers of different kinds combine.
      Fix: Pass constants of one kind.
      Fix: Write the type argument: Pair[any]."
    `)
  })
})

describe('an argument has the wrong form', () => {
  test('a value for a pointer', () => {
    const source = `
      func Deref[T any](p *T) T { panic(0) }
      func _(n int) { ‸Deref(n) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Deref(n) has no type, because of an error.

      Error: in call to Deref, type int of n does not match *T (cannot infer T)

      It instantiates
        func Deref[T any](p *T) T

      1. The argument n has type int, which must match *T. It does not.

      Problem: int does not have the form *T.
      Fix: Pass the address: &n."
    `)
  })

  test('an array for a slice', () => {
    const source = `
      import "slices"
      func _(digits [3]int) { ‸slices.Sort(digits) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "slices.Sort(digits) has no value.

      Error: in call to slices.Sort, S (type [3]int) does not satisfy ~[]E

      It instantiates
        func slices.Sort[S ~[]E, E cmp.Ordered](x S)

      1. The argument digits has type [3]int, which must match S. So S is [3]int.
      2. S is [3]int, which must match ~[]E from its constraint. It does not.

      Problem: S is [3]int, but its constraint needs the form []E.
      Fix: Slice the array: digits[:]."
    `)
  })

  test('a defined type within another', () => {
    const source = `
      func Flatten[T any](rows [][]T) []T { panic(0) }
      type Row []int
      func _(rows []Row) { ‸Flatten(rows) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Flatten(rows) has no type, because of an error.

      Error: in call to Flatten, type []Row of rows does not match [][]T (cannot infer T)

      It instantiates
        func Flatten[T any](rows [][]T) []T

      1. The argument rows has type []Row, which must match [][]T. It does not.

      Problem: []Row does not have the form [][]T.
        Within another type, Row does not match []T, although its underlying type does.
      Fix: Use a value whose type has the form [][]T."
    `)
  })

  test('a function with other parameters', () => {
    const source = `
      func Map[T, U any](s []T, f func(T) U) []U { panic(0) }
      func add(a, b int) int
      var _ = ‸Map([]int{1}, add)`
    expect(told(source)).toMatchInlineSnapshot(`
      "Map([]int{…}, add) has no type, because of an error.

      Error: in call to Map, type func(a int, b int) int of add does not match inferred type func(int) U for func(T) U

      It instantiates
        func Map[T, U any](s []T, f func(T) U) []U

      1. The argument []int{…} has type []int, which must match []T. So T is int.
      2. The argument add has type func(a int, b int) int, which must match func(T) U. It does not.

      Problem: func(a int, b int) int does not have the form func(T) U.
        The two have different numbers of parameters.
      Fix: Use a value whose type has the form func(int) U."
    `)
  })

  test('a type without the methods of a generic interface', () => {
    const source = `
      type Box struct{}; func (Box) Get() string; func (*Box) Set(string)
      type Cell[T any] interface { Get() T; Set(T) }
      func Load[T any](c Cell[T]) T { panic(0) }
      func _(box Box) { ‸Load(box) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Load(box) has no type, because of an error.

      Error: in call to Load, type Box of box does not match inferred type Cell[string] for Cell[T]

      It instantiates
        func Load[T any](c Cell[T]) T

      1. The argument box has type Box, which must match Cell[T]. So T is string, but the rest does not match.

      Problem: Box does not implement Cell[T], whatever the type arguments are.
        Set has a pointer receiver, so *Box has it and Box does not.
      Fix: Pass the address: &box."
    `)
  })
})

describe('nothing determines a parameter', () => {
  test('that is only in the result', () => {
    const source = `
      func Convert[From, To any](x From) To { panic(0) }
      func _(n int) string { return ‸Convert(n) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Convert(n) has no type, because of an error.

      Error: in call to Convert, cannot infer To (declared at a.go:3:26)

      It instantiates
        func Convert[From, To any](x From) To

      1. The argument n has type int, which must match From. So From is int.

      Problem: Nothing determines To.
        To occurs in the result but in no parameter, and Go does not infer from how a result is used.
      Fix: Write Convert[int, To], with the type that you mean in place of To."
    `)
  })

  test('whose argument is nil', () => {
    const source = `
      func Deref[T any](p *T) T { panic(0) }
      var _ = ‸Deref(nil)`
    expect(told(source)).toMatchInlineSnapshot(`
      "Deref(nil) has no type, because of an error.

      Error: in call to Deref, cannot infer T (declared at a.go:3:18)

      It instantiates
        func Deref[T any](p *T) T

      Problem: Nothing determines T.
        nil has no type, so it tells nothing about *T.
      Fix: Write Deref[T], with the type that you mean in place of T."
    `)
  })

  test('that is variadic', () => {
    const source = `
      func List[T any](items ...T) []T { panic(0) }
      var _ = ‸List()`
    expect(told(source)).toMatchInlineSnapshot(`
      "List() has no type, because of an error.

      Error: in call to List, cannot infer T (declared at a.go:3:17)

      It instantiates
        func List[T any](items ...T) []T

      Problem: Nothing determines T.
        T occurs only in the variadic parameter, which gets no arguments.
      Fix: Write List[T], with the type that you mean in place of T."
    `)
  })

  test('of a generic argument', () => {
    const source = `
      func Id[T any](x T) T { panic(0) }
      func Keep[F any](f F) { panic(0) }
      func _() { ‸Keep(Id) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Keep(Id) has no value.

      Error: in call to Keep, cannot infer F (declared at a.go:4:17)

      It instantiates
        func Keep[F any](f F)
        func Id[T any](x T) T

      1. The argument Id has type func(x T) T, which must match F. So F is func(x T) T.

      Problem: Nothing determines T.
        T belongs to the generic function Id, and the parameter that takes it does not settle it.
      Fix: Write Id[T], with the type that you mean in place of T."
    `)
  })

  test('whose constraint has a tilde', () => {
    const source = `
      func Single[S ~[]E, E any](item E) {}
      func _() { ‸Single(true) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Single(true) has no value.

      Error: in call to Single, cannot infer S (declared at a.go:3:19)

      It instantiates
        func Single[S ~[]E, E any](item E)

      1. Only untyped arguments are left for E: true is an untyped bool. So E is its default type, bool.

      Problem: Nothing determines S.
        S occurs in no parameter, and its constraint admits more than one type.
      Fix: Write Single[S], with the type that you mean in place of S."
    `)
  })

  test('that would contain itself', () => {
    const source = `
      func Knot[A interface{ *B }, B interface{ *A }]() { panic(0) }
      func _() { ‸Knot() }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Knot() has no value.

      Error: in call to Knot, cannot infer A (declared at a.go:3:17)

      It instantiates
        func Knot[A interface{*B}, B interface{*A}]()

      1. The constraint of A admits only one type. So A is *B.
      2. The constraint of B admits only one type. So B is *A.

      Problem: A type would have to contain itself: A is *B and B is *A.
      Fix: Only a defined type can refer to itself. Change the constraints or arguments that close this circle."
    `)
  })
})

describe('a constraint is not satisfied', () => {
  test('for lack of methods', () => {
    const source = `
      type Cell[T any] interface { Get() T; Set(T) }
      func Load[C Cell[T], T any](c C) T { panic(0) }
      type Plain struct{}
      var _ = ‸Load(Plain{})`
    expect(told(source)).toMatchInlineSnapshot(`
      "Load(Plain{}) has no type, because of an error.

      Error: in call to Load, C (type Plain) does not satisfy Cell[T] (missing method Get)

      It instantiates
        func Load[C Cell[T], T any](c C) T

      1. The argument Plain{} has type Plain, which must match C. So C is Plain.

      Problem: C is Plain, which does not satisfy Cell[T].
        Get() T is missing.
        Set(T) is missing.
      Fix: Declare Get and Set on Plain."
    `)
  })

  test('for lack of a tilde', () => {
    const source = `
      func Sum[T int | float64](xs ...T) T { panic(0) }
      type ID int
      func _(id ID) { ‸Sum(id) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Sum(id) is a value of type ID.
      Its underlying type is int.

      Error: ID does not satisfy int | float64 (possibly missing ~ for int in int | float64)

      It instantiates
        func Sum[T int | float64](xs ...T) T

      1. The argument id has type ID, which must match T. So T is ID.

      Problem: ID does not satisfy int | float64, the constraint of T.
        The constraint admits int itself, but not the types defined from it, such as ID.
      Fix: Write ~int in the constraint.
      Fix: Use int in place of ID, converting the value."
    `)
  })

  test('by a slice that was meant as its elements', () => {
    const source = `
      func Sum[T int | float64](xs ...T) T { panic(0) }
      func _(ns []int) { ‸Sum(ns) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Sum(ns) is a value of type []int.

      Error: []int does not satisfy int | float64 ([]int missing in int | float64)

      It instantiates
        func Sum[T int | float64](xs ...T) T

      1. The argument ns has type []int, which must match T. So T is []int.

      Problem: []int does not satisfy int | float64, the constraint of T.
        The constraint admits only int | float64.
      Fix: Pass the elements: ns..."
    `)
  })

  test('by an incomparable type', () => {
    const source = `
      type Set[K comparable] map[K]bool
      type User struct { tags []string }
      var _ Set[‸User]`
    expect(told(source)).toMatchInlineSnapshot(`
      "User is a type.
      Its underlying type is struct{tags []string}.

      Error: User does not satisfy comparable

      Set[User] instantiates
        type Set[K comparable] map[K]bool

      1. K is written out as User.

      Problem: User does not satisfy comparable, the constraint of K.
        Values of type User cannot be compared with ==, because of its field tags of type []string.
      Fix: Use a type that neither is nor holds a slice, map or function."
    `)
  })

  test('by an interface before go1.20', () => {
    const source = `
      type Set[K comparable] map[K]bool
      var _ ‸Set[error]`
    expect(told(source, { goVersion: 'go1.19' })).toMatchInlineSnapshot(`
      "Set[error] is a type.
      Its underlying type is map[error]bool.

      Error: error to satisfy comparable requires go1.20 or later

      It instantiates
        type Set[K comparable] map[K]bool

      1. K is written out as error.

      Problem: error does not satisfy comparable, the constraint of K.
        Comparing error can panic, which comparable does not allow before go1.20.
      Fix: Raise the go line of go.mod to 1.20 or later."
    `)
  })

  test('by a type parameter with a looser constraint', () => {
    const source = `
      func Top[S ~[]E, E ~int | ~string](s S) E { panic(0) }
      func _[S ~[]E, E any](s S) { ‸Top(s) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Top(s) is a value of type E.

      Error: E does not satisfy ~int | ~string

      It instantiates
        func Top[S ~[]E, E ~int | ~string](s S) E
      The S of Top is written S' here, as there is another S.
      The E of Top is written E' here, as there is another E.

      1. The argument s has type S, which must match S'. So S' is S.
      2. S' is S, which must match ~[]E' from its constraint. So E' is E.
      3. S satisfies ~[]E, the constraint of Top's S.

      Problem: E does not satisfy ~int | ~string, the constraint of Top's E.
        The constraint of E allows types that are not among ~int | ~string.
      Fix: Narrow the constraint of E to ~int | ~string."
    `)
  })
})

describe('inference succeeds and the call fails', () => {
  test('as a constant does not fit', () => {
    const source = `
      func Max[T ~int | ~float64 | ~string](a, b T) T { panic(0) }
      func _(n int) { Max(n, ‸2.5) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "2.5 is a constant of type untyped float, with the value 2.5.

      Error: cannot use 2.5 (untyped float constant) as int value in argument to Max (truncated)

      Max(n, 2.5) instantiates
        func Max[T ~int | ~float64 | ~string](a T, b T) T

      1. The argument n has type int, which must match T. So T is int.
      2. The argument 2.5 is untyped, so it has no say: T is already int.
      3. int satisfies ~int | ~float64 | ~string, the constraint of T.

      Problem: T is int, and 2.5 is not a value of that type.
      Fix: Pass a value that fits int.
      Fix: Convert the typed arguments to float64."
    `)
  })
})
