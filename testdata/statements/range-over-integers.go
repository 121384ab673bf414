// The variable has the type of the integer. An untyped constant takes the type of a variable that exists.
package p

func _(small uint8, ratio float64) {
	for step := range small {
		var _ uint8 = step
	}
	for small = range 255 {
	}
	for small = range 256 /* ERROR "as uint8 value in range clause (overflows)" */ {
	}
	for ratio /* ERROR "cannot use iteration variable of type float64" */ = range 3 {
	}
	for range 3.0 /* ERROR "cannot range over 3.0 (untyped float constant 3)" */ {
	}
	for _, _ /* ERROR "permits only one iteration variable" */ = range 3 {
	}
}
