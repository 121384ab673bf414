// -experiment=yieldbool,tildenamed,comparablefields,complexparams,tuples
package p

type Point (X, Y int)
type More bool

func keyed[T (comparable, any)]()    {}
func eq[T comparable]()              {}
func split[T ~Point](t T) (int, int) { return t... }

func _[C ~complex64 | ~complex128](z C, points func(func(Point) More)) {
	for x, y := range points... {
		split((x, y))
	}
	re, im := (real(z), imag(z))...
	_ = C(complex(re, im))
	eq[(any, int)]()
	keyed[([1]any, int)]()
	keyed[( /* ERROR "component 1: any does not satisfy comparable" */ any, int)]()
}
