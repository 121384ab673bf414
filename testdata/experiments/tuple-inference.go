// -experiment=tuples
package p

import (
	"iter"
	"strconv"
)

type Point (X, Y int)

func each[KV (comparable, any)](func(KV)) []KV                { return nil }
func entry[T (K, V), K comparable, V any](T) map[K]V          { return nil }
func keyed[T (K, any), K comparable](func(T), K)              {}
func pack[V (...any)](V) []V                                  { return nil }
func middle[V (...any)](string, V, bool) []V                  { return nil }
func twice[V (...any)](V, V) []V                              { return nil }
func headed[V (string, ...any)](V) []V                        { return nil }
func call[A (...any), R (...any)](func(A) R, A) R             { panic(0) }
func must[V (...any)](func() (V, error)) V                    { panic(0) }
func check[V (...any)](v V, err error) V                      { return v }
func join[A, B (...any)](A, B)                                {}
func guided[A, B (...any)](A, B, func(A)) []B                 { return nil }
func led[A, B (...any)](func(A), func(B), A, B)               {}
func joined[A, B (...any)](func(A, B))                        {}
func fixed[A (any, any), B (...any)](A, B) []B                { return nil }
func bind[A, B (...any)](func(A, B), A) func(B)               { return nil }
func compare[V (...any)](func(V, V) int) []V                  { return nil }
func collect[V (...any)](iter.Seq[V]) []V                     { return nil }
func first[V (...any)]([]V) V                                 { panic(0) }
func compose[A, B, C (...any)](func(A) B, func(B) C) func(A) C { return nil }
func nothing[V (...any)]()                                    {}
func mapped[V (...any), R any](func(V) R, V) R                { panic(0) }
func id[T any](x T) T                                         { return x }

func three() (int, string, error) { return 0, "", nil }

// Arity first, then components.
func _(p Point, points []Point, seq iter.Seq[Point]) {
	var _ [](string, int) = each(func(string, int) {})
	each(func /* ERROR "does not match" */(string) {})
	each(func /* ERROR "does not match" */(string, int, int) {})
	each(func /* ERROR "does not match" */(Point) {})
	each /* ERROR "component 1: func() does not satisfy comparable" */(func(func(), int) {})
	var _ map[string]float64 = entry("", 1.5)
	var _ map[int]int = entry(p...)
	entry(1) /* ERROR "not enough arguments in call to entry" */
	entry(1, 2, 3 /* ERROR "too many arguments in call to entry" */)
	keyed(func(float64, int) {}, 1)
	keyed(func(string, int) {}, 1 /* ERROR "as string value" */)
	var _ []Point = collect(seq)
	_, _ = first(points)
	first /* ERROR "nothing gives its number of components" */([]int{})
	nothing /* ERROR "nothing gives its number of components" */()
}

// A variadic tuple takes what is left.
func _(p Point, n int8) {
	var _ [](int, string) = pack(1, "")
	var _ [](int,) = pack(1)
	var _ [](Point,) = pack(p)
	var _ [](int, int) = pack(p...)
	var _ [](int, string, error) = pack(three())
	var _ [](float64, rune) = middle("", 1.5, 'a', true)
	pack()
	middle("", true)
	middle("") /* ERROR "not enough arguments in call to middle" */
	middle("", 1, 2 /* ERROR "as bool value" */)
	pack /* ERROR "cannot infer V" */(nil)
	var _ [](string, int) = headed("", 1)
	headed("")
	headed() /* ERROR "not enough arguments in call to headed" */
	headed(1 /* ERROR "as string value" */, 1)
	_, _ = must(three)
	must(func() error { return nil })
	must(func /* ERROR "does not match" */() (int, int) { return 0, 0 })
	var _ int = check(strconv.Atoi(""))
	_, _ = check(three())
	_, _ = call(strconv.Atoi, "")
	_, _ = call(strconv.ParseInt, "", 10, 64)
	call(func() {})
	call(func(float64, error) {}, 1, nil)
	call(strconv.Atoi, 1 /* ERROR "as string value" */)
	call(strconv /* ERROR "does not match" */.Atoi, "", "")
	call(strconv /* ERROR "does not match" */.Atoi)
	var _ string = mapped(strconv.FormatInt, 1, 10)
	var _ func(int) (int, error) = compose(strconv.Itoa, strconv.Atoi)
	compose(strconv.Atoi, strconv /* ERROR "does not match" */.Itoa)

	// In equal shares.
	var _ [](int, string) = twice(1, "a", 2, "b")
	var _ [](int8,) = twice(1, n)
	var _ [](float64,) = twice(1, 2.5)
	twice(1, "a", 2 /* ERROR "too many arguments in call to twice" */)
	twice(1, "a", "b" /* ERROR "mismatched types untyped int and untyped string" */, 2)
	var _ [](int, string) = compare(func(int, string, int, string) int { return 0 })
	compare(func /* ERROR "does not match" */(int, string, int) int { return 0 })
	compare(func /* ERROR "does not match" */(int, string, string, int) int { return 0 })
}

// Two unknown ones give no information, until another list settles one.
func _() {
	join /* ERROR "nothing gives its number of components" */(1, 2)
	join[(int,)](1, "", 2)
	join[(int,), (string, int)](1, "", 2)
	var _ [](bool,) = fixed(1, "", true)
	var _ [](bool,) = guided(1, "", true, func(int, string) {})
	led(func(int) {}, func(string, bool) {}, 1, "", true)
	joined /* ERROR "nothing gives its number of components" */(func(int, int) {})
	var _ func(bool) = bind(func(int, string, bool) {}, 1, "")
}

// A generic function as a value.
func apply[T any](f func(T, string) [](T, string), x T) {}
func use(func(int, string) [](int, string))              {}

func _() func(int, int) [](int, int) {
	var _ func(int, string) [](int, string) = pack
	var _ func(int, string) [](int,) = pack /* ERROR "V cannot both be (int,) and have 2 components" */
	use(pack)
	apply(pack, 1)
	_ = mapped(id, 1)
	_ = pack /* ERROR "cannot use generic function pack without instantiation" */
	return pack
}

func corners(func(int, int) []Point)         {}
func swap[P (A, B), A, B any](P) (B, A)      { panic(0) }
func flip(func(int, string) (string, int))   {}
func relay[V (...any)](v V) []V              { return call(pack, v) }

func _() {
	corners(pack)
	flip(swap)
	var _ [](int, string) = call(pack, 1, "")
	use /* ERROR "does not satisfy string" */(headed)
	use /* ERROR "in call to use, V cannot both be (int, string) and have 1 component" */(twice)
	id(pack /* ERROR "nothing gives its number of components" */)
}

// The entries before a variadic parameter count.
func tagged[V (...any)](func(V), V, ...string) {}

func _() {
	tagged(func(int, bool) {}, 1, true)
	tagged(func(int, bool) {}, 1, true, "a", "b")
	tagged(func(int, bool) {}, 1, "a" /* ERROR "as bool value" */)
}

// A literal's untyped constants yield to whatever else gives a type.
type Vector (X, Y float64)
type Entry[K, V any] (Key K, Value V)

func both[T any](a, b T) T                        { return a }
func has[S ~[]E, E comparable](S, E)              {}
func put[K comparable, V any](map[K]V, Entry[K, V]) {}
func mix[T, U any](T, T, U) U                     { panic(0) }
func level[T any]((T, T)) T                       { panic(0) }
func push[V (...any)]([]V, ...V)                  {}

func _(n int8, vectors []Vector, pairs [](float64, float64)) {
	var _ Entry[string, float64] = both(Entry[string, float64]("", 1), ("a", 2))
	var _ Vector = both((1, 2), vectors[0])
	var _ (float64, int8) = both((1, n), (2.5, 3))
	var _ (int, string) = mix(vectors[0], (1, 2), (3, ""))
	var _ float64 = level((1, 2.5))
	has(vectors, (1, 2))
	put(map[int8]error{}, (1, nil))
	push(pairs, (1, 2))
	has(vectors, (1, "" /* ERROR "as float64 value" */))
	has(vectors, ( /* ERROR "as Vector value" */ n, 2))
	both((1, 2), ( /* ERROR "as (int, int) value" */ 1, 2, 3))
	id((1, nil /* ERROR "use of untyped nil in tuple literal" */))
}
