// Typed arguments decide first. Constants alone give the default type of their latest kind.
package p

func either[Item any](a, b Item) Item { return a }

var _ int8 = either(1, int8(2))
var _ float64 = either(1, 2.5)
var _ rune = either('a', 1)
var _ = either(2.5 /* ERROR "as int8 value in argument to either (truncated)" */, int8(2))
var _ = either(1, "a" /* ERROR "mismatched types untyped int and untyped string (cannot infer Item)" */)
var _ = either /* ERROR "cannot infer Item (declared at" */ (nil, nil)
