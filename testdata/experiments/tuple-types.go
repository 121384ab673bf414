// -experiment=tuples
package p

import "unsafe"

type Point (X, Y int)
type Size (W, H int)
type One (int,)
type Named (Value int)
type Blank (_, _ int, Z string)
type Alias = (A, B int)
type Entry[K comparable, V any] (Key K, Value V)
type Line (From, To Point)
type Twice (X, X /* ERROR "X redeclared" */ int)

// Names are selected like fields.
func _(p Point, ptr *Point, l Line, a Alias, b Blank, e Entry[string, int], u (int, int), m map[int]Point) {
	p.X, ptr.Y = a.A, l.To.X
	p.X++
	var _ *int = &l.From.Y
	var _ string = b.Z + e.Key
	_ = Point(1, 2).X
	_ = p.Z /* ERROR "p.Z undefined (type Point has no field or method Z)" */
	_ = b._ /* ERROR "b._ undefined (type Blank has no field or method _)" */
	_ = u.X /* ERROR "u.X undefined (type (int, int) has no field or method X)" */
	_ = p /* ERROR "cannot index p (variable of tuple type Point)" */[0]
	_ = len(p /* ERROR "for built-in len" */)
	_ = p /* ERROR "operator + not defined" */ + p
	m /* ERROR "cannot assign to struct field m[0].X in map" */[0].X = 1
	var _ int = e /* ERROR "as int value" */.Key
	for range p /* ERROR "cannot range over p (variable of tuple type Point)" */ {
	}
}

type Embeds struct {
	Point
	pair (int, string)
}

var _ int = Embeds{}.X

// Parentheses mean what they did.
var _ (int) = 1
var _ int = (1)
var _ (int,) = 1 /* ERROR "as (int,) value" */
var _ int = ( /* ERROR "as int value" */ 1,)
var _ One = (1,)
var _ Named = (1,)

func list() (int, error)    { return 0, nil }
func single() (int,)        { return 0 }
func tuple() ((int, error)) { return (0, nil) }
func wrong() ((int, error)) { return 0, nil /* ERROR "too many return values" */ }
func other() (int, error)   { return ( /* ERROR "not enough return values" */ 0, error(nil)) }

func _() {
	_, _ = list()
	_ = tuple()
	_, _ = tuple /* ERROR "assignment mismatch" */()
	var _ (int, error) = list /* ERROR "multiple-value" */()
	var _ func() (int, error) = tuple /* ERROR "as func() (int, error) value" */
	var _ func(int, int) = func /* ERROR "as func(int, int) value" */((int, int)) {}
}

// Identity ignores names.
func _(p Point, s Size, u (int, int), a Alias, list [](X, Y int), f func((A, B int))) {
	p, u, a = u, p, s
	var _ [](int, int) = list
	var _ func((int, int)) = f
	var _ *(Q, R int) = &a
	p = s /* ERROR "as Point value" */
	p = Point(s)
	u = (int, int)(p)
	_ = (A, B int)(p).A
	_ = (*Size)(&p)
	var _ []Point = list /* ERROR "as []Point value" */
	var _ (int, int64) = u /* ERROR "as (int, int64) value" */
	var _ (int, int, int) = u /* ERROR "as (int, int, int) value" */
	var _ (any, any) = u /* ERROR "as (any, any) value" */
	var _ struct{ X, Y int } = p /* ERROR "as struct{X int; Y int} value" */
	_ = struct{ X, Y int }(p /* ERROR "cannot convert" */)
	var _ (int, (int, int)) = (( /* ERROR "as int value" */ 1, 2), 3 /* ERROR "as (int, int) value" */)
	p = nil /* ERROR "cannot use nil as Point value in assignment" */
	switch x := any(p).(type) {
	case (int, int):
		u = x
	case ( /* ERROR "duplicate case (X int, Y int) in type switch" */ X, Y int):
	case Point, (string, int):
	}
	_ = any(p).((int, string))
	_ = new((int, string))
	_ = make(chan (int, error))
	const _ = unsafe.Sizeof(p)
}

// Comparison.
func eq[T comparable](T) {}

func _(p Point, s Size, u (int, int), f (int, func()), i (int, any)) {
	_ = p == u && p != (1, 2) && (1, 2) == p && i == i
	_ = any(p) == p
	_ = p == s /* ERROR "mismatched types Point and Size" */
	_ = p /* ERROR "operator < not defined" */ < p
	_ = f /* ERROR "cannot be compared" */ == f
	_ = p == nil /* ERROR "mismatched types Point and untyped nil" */
	_ = p == ( /* ERROR "mismatched types Point and" */ 1, 2, 3)
	eq(p)
	eq(i)
	eq /* ERROR "(int, func()) does not satisfy comparable" */(f)
	var _ map[(string, Point)]bool
	var _ map[( /* ERROR "invalid map key type (int, ([]int,))" */ int, ([]int,))]bool
	switch p {
	case (0, 0), Point(1, 1):
	case (0, "" /* ERROR "as int value" */):
	}
}

// No methods.
type Again Point
type PointAlias = Point

func (Point /* ERROR "invalid receiver type Point (tuple type)" */) a()       {}
func (*Point /* ERROR "invalid receiver type Point (tuple type)" */) b()      {}
func (Again /* ERROR "invalid receiver type Again (tuple type)" */) c()       {}
func (Entry /* ERROR "invalid receiver type Entry[K, V] (tuple type)" */[K, V]) d() {}
func (PointAlias /* ERROR "invalid receiver type PointAlias (tuple type)" */) e()  {}
func (Embeds) f()      {}

// Components are types of values.
type Cycle /* ERROR "invalid recursive type: Cycle refers to itself" */ (int, Cycle)
type Chain (Value int, Next *Chain)
type Forest (int, []Forest)

var _ (comparable /* ERROR "cannot use type comparable outside a type constraint" */, int)
var _ (~ /* ERROR "~int is not a type" */ int /* ERROR "int (type) is not an expression" */, int)
var _ (int, ... /* ERROR "can only use ... in a tuple constraint" */ int)
var _ (int /* ERROR "int (type) is not an expression" */ /* ERROR "int | string is not a type" */ | string /* ERROR "string (type) is not an expression" */, int)
var _ (int, Entry /* ERROR "cannot use generic type" */)
var _ = (int /* ERROR "int (type) is not an expression" */, 1)
var _ = ( /* ERROR "(int, int) (type) is not an expression" */ int, int)
const _ Point /* ERROR "invalid constant type Point" */ = (1, 2)
const _ = ( /* ERROR "(1, 2) (value of type (int, int)) is not constant" */ 1, 2)

type Pairs interface{ ~(int, int) | ~(string, string) }

func pairs[T Pairs](T)          {}
func swap[A, B any](t (A, B)) (r (B, A)) {
	a, b := t...
	return (b, a)
}

func _(p Point) {
	pairs(p)
	pairs /* ERROR "does not satisfy Pairs" */((1, ""))
	var _ (string, int) = swap((1, ""))
	var _ (int, int) = swap(p)
	swap(( /* ERROR "does not match" */ 1, 2, 3))
}
