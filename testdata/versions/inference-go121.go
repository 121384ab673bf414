package p

import "slices"

func isZero[T comparable](T) bool { return false }
func larger[T int | float64](a, b T) T { return a }

type Source[T any] interface{ Next() T }
type counter struct{}

func (counter) Next() int        { return 0 }
func drain[T any](Source[T]) []T { return nil }

var _ int = slices.IndexFunc([]string{}, isZero)
var _ func(rune) bool = isZero
var _ []int = drain(counter{})
var _ int = larger /* ERROR "as int value in variable declaration" */ (1, 2.5)

func _() func(int8) bool { return isZero }
