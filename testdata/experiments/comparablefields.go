// -experiment=comparablefields
package p

func eq[T comparable]() {}

type Holder struct{ x any }
type Stringer interface{ String() string }
type Set[K comparable] map[K]bool
type Box[T any] struct{ v T }
type Defined any

func (Holder) String() string

var (
	_ = eq[int]
	_ = eq[Holder]
	_ = eq[[2]error]
	_ = eq[struct{ h [1]Holder }]
	_ = eq[*any]
	_ = eq[chan any]
	_ = eq[Box[any]]
	_ = eq[any /* ERROR "it is an interface" */]
	_ = eq[error /* ERROR "it is an interface" */]
	_ = eq[Stringer /* ERROR "it is an interface" */]
	_ = eq[Defined /* ERROR "it is an interface" */]
	_ = eq[[ /* ERROR "[]int does not satisfy comparable" */]int]
	_ = eq[struct /* ERROR "struct{f func()} does not satisfy comparable" */{ f func() }]
	_ = eq[Box /* ERROR "Box[map[int]int] does not satisfy comparable" */[map[int]int]]
	_ Set[Holder]
	_ Set[any /* ERROR "it is an interface" */]
	_ map[any]bool
)

func same[T comparable](a, b T) bool { return a == b }
func keyed[T interface {
	comparable
	Stringer
}](T) {
}

func _(a any, s Stringer) {
	same(Holder{}, Holder{})
	same /* ERROR "it is an interface" */(a, a)
	_ = a == a
	keyed(Holder{})
	keyed /* ERROR "it is an interface" */(s)
}

func _[C comparable, A any, H Holder | int, T ~[1]any, M Holder | []int, S Stringer]() {
	_ = eq[C]
	_ = eq[A /* ERROR "A does not satisfy comparable" */]
	_ = eq[H]
	_ = eq[T]
	_ = eq[M /* ERROR "M does not satisfy comparable" */]
	_ = eq[S /* ERROR "S does not satisfy comparable" */]
	_ = eq[Box[C]]
	_ = eq[Box /* ERROR "Box[A] does not satisfy comparable" */[A]]
	_ = eq[struct {
		c C
		x any
	}]
}

// An intersection with comparable has Go's type set, so the body may treat T as an int.
func narrowed[T interface {
	comparable
	Holder | int | []int
}](T) {
}

func _() {
	narrowed(1)
	narrowed /* ERROR "does not satisfy interface" */(Holder{})
	narrowed /* ERROR "does not satisfy interface" */([]int{})
}
