// -experiment=tuples
package p

import (
	"iter"
	"strconv"
)

type Point (X, Y int)

func each[KV (comparable, any)](visit func(KV))       {}
func around[V (...any)](bool, V, error)               {}
func zero[V (...any)]() (v V)                         { return }
func try[V (...any)](func() V) (v V, err error)       { return }
func many[V (...any)](...V)                           {}
func nested[V (...any)]([]V, *V, func() func(V) V)    {}
func whole[T any](T)                                  {}

func results[V (...any)](f func(string) V) iter.Seq[V] {
	return func(yield func(V) bool) { yield(f("")) }
}

var (
	_ func(func(string, int))                               = each[(string, int)]
	_ func(func(int, int))                                  = each[Point]
	_ func(func((string, int)))                             = each /* ERROR "as func(func((string, int))) value" */[(string, int)]
	_ func(bool, int, string, error)                        = around[(int, string)]
	_ func() (int, string)                                  = zero[(int, string)]
	_ func() int                                            = zero[(int,)]
	_ func() (Point, int)                                   = zero[(Point, int)]
	_ func(func() (int, int)) (int, int, error)             = try[Point]
	_ func(...Point)                                        = many[Point]
	_ func([]Point, *Point, func() func(int, int) (int, int)) = nested[Point]
	_ func(Point)                                           = whole[Point]
	_ iter.Seq[(int, error)]                                = results(strconv.Atoi)
	_ func(func((int, error)) bool)                         = results(strconv.Atoi)
)

func _(p Point) {
	_, _ = zero[Point]()
	_ = zero /* ERROR "assignment mismatch" */[Point]()
	around[Point](true, 1, 2, nil)
	around[Point](true, p..., nil)
	around[Point](true, p, nil) /* ERROR "not enough arguments in call to around[Point]" */
	for n, err := range results(strconv.Atoi)... {
		var _ (int, error) = (n, err)
	}
	for _, _ /* ERROR "permits only one iteration variable" */ = range results(strconv.Atoi) {
	}
}

// The methods and the functions of a generic type spread too.
type Handler[Args (...any)] func(Args) error
type Caller[Args (...any)] interface{ Call(Args) }
type Signal[Args (...any)] struct {
	last     Args
	handlers []func(Args)
}

func (s *Signal[Args]) Connect(f func(Args)) { s.handlers = append(s.handlers, f) }
func (s *Signal[A]) Last() A                 { return s.last }
func (s *Signal[Args]) Call(args Args) {
	s.last = args
	for _, handler := range s.handlers {
		handler(args)
	}
	s.Call(s.Last())
}

func _(s *Signal[Point], h Handler[(string, int)]) {
	s.Connect(func(x, y int) {})
	s.Call(1, 2)
	s.Call(s.Last())
	s.Call(s.last...)
	s.Call(s.last) /* ERROR "not enough arguments in call to s.Call" */
	s.handlers[0](s.last.X, 2)
	var _ Caller[(int, int)] = s
	var _ interface{ Call(int, int) } = s
	var _ Caller[(int, string)] = s /* ERROR "wrong type for method Call" */
	var _ func(*Signal[Point], int, int) = (*Signal[Point]).Call
	h = func(string, int) error { return h("", 1) }
}

// Inside, it is one opaque value.
func _[KV (K, int), K comparable, V (...any), C (...comparable)](kv KV, f func(KV) V, c C) V {
	var copied KV = kv
	v := f(copied)
	_ = []V{v}
	var _ any = v
	whole(v)
	around(true, v, nil)
	around[V](true, v, nil)
	v = zero[V]()
	v, _ = try(func() V { return v })
	each(func(KV) {})
	for item := range results(func(string) V { return v }) {
		v = item
	}
	_ = c == c
	_ = map[C]int{}
	var k K
	_ = v /* ERROR "invalid operation: v == v (incomparable types in type set)" */ == v
	_, _ = kv /* ERROR "one opaque value" */...
	_, _ = kv /* ERROR "assignment mismatch: 2 variables but 1 value" */
	f(k, 1 /* ERROR "too many arguments in call to f" */)
	kv = ( /* ERROR "as KV value" */ k, 1)
	_ = kv.X /* ERROR "kv.X undefined (type KV has no field or method X)" */
	var _ (K, int) = kv /* ERROR "as (K, int) value" */
	return v
}
