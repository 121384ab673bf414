// A package-level name is visible everywhere. A local value starts after its declaration, a local type at its name.
package p

var early = late
var late = 1

func _() {
	_ = local // ERROR "undefined: local"
	var late = []int{late}
	var local = func() { local /* ERROR "undefined: local" */ () }
	type Link struct{ next *Link }
	_, _ = late, local
}
