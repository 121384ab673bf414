// A generic type needs all its arguments, and each must satisfy its constraint.
package p

type Table[Key comparable, Value any] map[Key]Value

func zero[Item any]() (item Item) { return }

var _ map[string]int = Table[string, int]{}
var _ Table // ERROR "cannot use generic type Table[Key comparable, Value any] without instantiation"
var _ Table /* ERROR "not enough type arguments for type Table: have 1, want 2" */ [string]
var _ Table /* ERROR "too many type arguments for type Table: have 3, want 2" */ [string, int, int]
var _ Table[[ /* ERROR "[]int does not satisfy comparable" */]int, int]
var _ Table[string, zero /* ERROR "zero (function) is not a type" */]
var _ string /* ERROR "string[int] (string is not a generic type)" */ [int]

var _ func() int = zero[int]
var _ = zero // ERROR "cannot use generic function zero without instantiation"
var _ = zero[int, int /* ERROR "got 2 type arguments but want 1" */]
