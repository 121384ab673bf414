// -experiment=yieldbool
package p

import "iter"

type Bool bool
type Alias = Bool
type Seq[V any, B ~bool] func(yield func(V) B)

func none(func() Bool)             {}
func two(func(int, string) Alias)  {}
func plain(func(int) bool)         {}
func number(func(int) int)         {}
func silent(func(int))             {}
func twice(func(int) (Bool, Bool)) {}
func boxed(func(int) any)          {}

func _(seq Seq[string, Bool], std iter.Seq[int]) {
	for range none {
	}
	for i, s := range two {
		_, _ = i+1, s+""
	}
	for s := range seq {
		var _ int = s /* ERROR "as int value" */
	}
	for range plain {
	}
	for range std {
	}
	for range number /* ERROR "yield func does not return bool" */ {
	}
	for range silent /* ERROR "yield func does not return bool" */ {
	}
	for range twice /* ERROR "yield func does not return bool" */ {
	}
	for range boxed /* ERROR "yield func does not return bool" */ {
	}
	for _ /* ERROR "permits no iteration variables" */ = range none {
	}
	std = func /* ERROR "as iter.Seq[int] value" */(func(int) Bool) {}
}

// A type parameter is a boolean type if all the types in its set are.
func _[B ~bool, C bool | Bool, M ~bool | ~int, F ~func(func(int) Bool)](b Seq[int, B], c Seq[int, C], m func(func() M), f F) {
	for range b {
	}
	for range c {
	}
	for range m /* ERROR "yield func does not return bool" */ {
	}
	for range f {
	}
}
