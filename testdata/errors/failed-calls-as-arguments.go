// A miscounted call still lists an argument that is a failed call, with the type that the call had got to.
package p

func none()

func _() {
	none(len /* ERROR "have (number)" */ (1 /* ERROR "for built-in len" */))
	none(cap /* ERROR "have (string)" */ ("a", 2) /* ERROR "too many arguments for cap" */)
}
