// A generic function is instantiated from the function type that it is passed, assigned or returned as.
package p

func identity[Item any](item Item) Item      { return item }
func apply[In, Out any](In, func(In) Out) Out { panic(0) }

var _ string = apply("a", identity)
var _ func(int) int = identity
var _ func(int) string = identity // ERROR "inferred type func(item int) int for func(item Item) Item does not match type func(int) string of _"
var _ any = identity // ERROR "cannot use generic function identity without instantiation"

func _() func(bool) bool { return identity }

// The type that a result is assigned to has no say.
func zero[Item any]() (item Item) { return }

var _ int = zero /* ERROR "in call to zero, cannot infer Item (declared at" */ ()
