// Predeclared names are ordinary names in the outermost block.
package p

func _() {
	true, len := 0, "short"
	var _ bool = true // ERROR "as bool value in variable declaration"
	_ = len /* ERROR "string is not a function" */ ("")
	type string = int
	var _ string = 1
}
