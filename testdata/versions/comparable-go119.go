// -lang=go1.19
package p

func equal[T comparable](a, b T) bool { return a == b }

type Boxed struct{ value any }

var _ = equal[any /* ERROR "any to satisfy comparable requires go1.20 or later" */]
var _ = equal[Boxed /* ERROR "Boxed to satisfy comparable requires go1.20 or later" */]
var _ = equal[[ /* ERROR "[1]error to satisfy comparable requires go1.20 or later" */ 1]error]
var _ = equal[func /* ERROR "func() does not satisfy comparable" */ ()]
var _ comparable // ERROR "interface is (or embeds) comparable"

func _[P any, Q comparable, R ~struct{ value any }]() {
	_ = equal[P /* ERROR "P does not satisfy comparable" */]
	_ = equal[Q]
	_ = equal[R /* ERROR "R does not satisfy comparable" */]
	_ = equal[struct /* ERROR "struct{p P} does not satisfy comparable" */ { p P }]
}
