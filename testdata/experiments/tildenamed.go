// -experiment=tildenamed
package p

import (
	"io"
	"time"
)

type Celsius float64
type Kelvin Celsius
type Alias = Celsius
type List[E any] []E
type Pair struct{ a, b int }

func warm[T ~Celsius](t T) T          { return t * 1.5 }
func wait[T ~time.Duration](T)        {}
func first[L ~List[E], E any](l L) E  { return l[0] }
func sum[P ~Pair](p P) int            { return Pair(p).a }
func aliased[T ~Alias | ~string](t T) { _ = t + t }
func floats[T ~float64](t T)          { warm(t) }

func _() {
	warm(Kelvin(1))
	warm(1.5)
	warm /* ERROR "does not satisfy" */(float32(1))
	wait(int64(1))
	wait /* ERROR "int does not satisfy ~int64 (int missing in ~int64)" */(1)
	var _ string = first([]string{})
	var _ int = first(List[int]{})
	sum(struct{ a, b int }{})
	aliased(Kelvin(1))
}

// The methods of the defined type do not come along.
func _[T ~time.Duration](t T) {
	_ = t.String /* ERROR "has no field or method String" */()
}

type Reader io.Reader

type (
	_ interface{ ~ /* ERROR "invalid use of ~ (error is an interface)" */ error }
	_ interface{ ~ /* ERROR "invalid use of ~ (Reader is an interface)" */ Reader }
	_ interface{ ~ /* ERROR "invalid use of ~ (any is an interface)" */ any }
	_ interface{ ~Celsius | ~ /* ERROR "overlapping terms ~float64 and ~float64" */ float64 }
	_ interface{ ~Celsius | ~ /* ERROR "overlapping terms ~float64 and ~float64" */ Kelvin }
	_ interface{ float64 | ~ /* ERROR "overlapping terms ~float64 and float64" */ Celsius }
	_ interface{ ~Celsius | Kelvin /* ERROR "overlapping terms" */ }
	_ interface{ ~List[int] | [ /* ERROR "overlapping terms []int and ~[]int" */]int }
	_ interface{ Celsius | Kelvin }
	_ interface{ ~Celsius | ~float32 }
	_ interface{ ~Later | ~ /* ERROR "overlapping terms ~int and ~int" */ int }
	_ interface{ ~ /* ERROR "invalid use of ~ (LaterInterface is an interface)" */ LaterInterface }
)

type Later int
type LaterInterface interface{ m() }

func _[P any, Q ~P /* ERROR "type in term ~P cannot be a type parameter" */]() {}

type Both interface {
	~Celsius
	~Kelvin
}

func both[T Both](T) {}

type Tree[P ~Tree[P]] []P
type Node struct{ next *Holder[Node] }
type Holder[T ~Node] struct{}

func _() {
	both(1.0)
	both /* ERROR "int does not satisfy Both (int missing in ~float64)" */(1)
}

// An alias cannot come to hold itself this way, whichever is declared first.
type Rooted[P any] = interface{ ~ /* ERROR "invalid use of ~" */ Root[P] }
type Root[P any] struct{ next []Rooted /* ERROR "outside a type constraint" */ [P] }

var _ Rooted /* ERROR "outside a type constraint" */ [int]
