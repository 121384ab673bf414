// -lang=go1.20
package p

import "slices"

func isZero[T comparable](T) bool { return false }
func larger[T int | float64](a, b T) T { return a }

type Source[T any] interface{ Next() T }
type counter struct{}

func (counter) Next() int        { return 0 }
func drain[T any](Source[T]) []T { return nil }

var _ int = slices.IndexFunc([]string{}, isZero /* ERROR "implicitly instantiated function as argument requires go1.21 or later" */)
var _ func(rune) bool = isZero // ERROR "implicitly instantiated function in assignment requires go1.21 or later"
var _ []int = drain(counter /* ERROR "type counter of counter{} does not match Source[T] (cannot infer T)" */ {})
var _ int = larger /* ERROR "as int value in variable declaration" */ (1, 2.5)

func _() func(int8) bool { return isZero /* ERROR "implicitly instantiated function in assignment requires go1.21 or later" */ }
