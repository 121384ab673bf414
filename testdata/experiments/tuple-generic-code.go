// -experiment=tuples
package p

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strconv"
)

type Point (X, Y int)
type Vector (X, Y float64)
type Entry[K comparable, V any] (Key K, Value V)

func memo[A (...comparable), R (...any)](f func(A) R) func(A) R {
	cache := map[A]R{}
	return func(args A) R {
		if _, ok := cache[args]; !ok {
			cache[args] = f(args)
		}
		return cache[args]
	}
}

func async[R (...any)](f func() R) <-chan R {
	c := make(chan R, 1)
	go func() { c <- f() }()
	return c
}

func filter[V (...any)](seq func(func(V) bool), keep func(V) bool) func(func(V) bool) {
	return func(yield func(V) bool) {
		for v := range seq {
			if keep(v) && !yield(v) {
				return
			}
		}
	}
}

func _(m map[string]int, points []Point) {
	var _ func(string) (int, error) = memo(strconv.Atoi)
	memo /* ERROR "component 1: []int does not satisfy comparable" */(func([]int) {})
	_, _ = (<-async(func() (int, error) { return 0, nil }))...
	for key, value := range filter(maps.All(m), func(string, int) bool { return true }) {
		var _ (string, int) = (key, value)
	}
	for p := range filter(slices.Values(points), func(Point) bool { return true }) {
		_ = p.X
	}
}

// A tuple is found wherever Go would find a type parameter.
type Caller[A (...any)] interface{ Call(A) }
type Callee struct{}

func (Callee) Call(int, string)       {}
func (Callee) Pack[V (...any)](V) []V { return nil }

func call[A (...any)](Caller[A], A)                     {}
func sorted[T (K, any), K cmp.Ordered](iter.Seq[T]) []K { return nil }
func each[S ~[]V, V (...any)](S, func(V))               {}
func store[V (...any)](*V, V)                           {}
func logged[V (...any)](func(V), V, ...string)          {}
func enclosed[T ((any, any))](T)                        {}
func both[T any](T, T)                                  {}

func _(p Point, points []Point, entries []Entry[string, int]) {
	call(Callee{}, 1, "")
	var _ [](int, bool) = Callee{}.Pack(1, true)
	var _ []string = sorted(slices.Values(entries))
	each(points, func(x, y int) {})
	store(&p, 1, 2)
	store(&p, 1) /* ERROR "not enough arguments in call to store" */
	logged(func(int, int) {}, 1, 2, "a", "b")
	enclosed(1, 2)
	both((1, 2), p)
	both(Vector(1, 2), (1, 2))
	_ = slices.Contains([]Vector{}, (1, 2))
}

// Without a tuple constraint nothing spreads, and a common underlying type is enough to expand.
func _[T ~(int, int)](t T) (int, int) {
	t = (1, 2)
	t = T(1, 2)
	return t...
}

// Expansions take part in the order of initialization.
var x, y = later...
var later = (1, "")
var a /* ERROR "initialization cycle for a" */, b = cyclic...
var cyclic = (a, 1)

// A type parameter whose types are all the same tuple underneath can be built.
func _[T ~(int, int), U ~(int, int) | ~(int, string)](t (int, int)) {
	_ = T(1, 2)
	_ = T(t)
	_ = T(1, "" /* ERROR "as int value in tuple value" */)
	_ = U(1, 2 /* ERROR "too many arguments in conversion to U" */)
}
