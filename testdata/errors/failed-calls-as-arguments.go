// A miscounted call still lists an argument that is a failed call, with the type that the call had got to.
package p

func none()

func _() {
	none(len /* ERROR "have (number)" */ (1 /* ERROR "for built-in len" */))
	none(cap /* ERROR "have (string)" */ ("a", 2) /* ERROR "too many arguments for cap" */)
}

// So it does any other failed operation, with the type of its first operand or of the one at fault.
func _(m map[int]int, c chan int) {
	none(1 /* ERROR "have (number)" */ << missing /* ERROR "undefined" */)
	none(m /* ERROR "have (map[int]int)" */ == missing /* ERROR "undefined" */)
	none(none /* ERROR "have (func())" */ /* ERROR "used as value" */ ()())
	none(new /* ERROR "have (nil)" */ (nil /* ERROR "untyped nil" */))
	none(delete /* ERROR "have (bool)" */ (m, true /* ERROR "cannot use true" */))
	none(close /* ERROR "have (chan int)" */ /* ERROR "used as value" */ (c))
}
