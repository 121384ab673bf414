// A constant divisor may not be zero, unless the dividend is a floating-point variable.
package p

func _(whole int, real float64) {
	_ = 1 / 0 // ERROR "division by zero"
	_ = 1.5 / 0.0 // ERROR "division by zero"
	_ = whole % 0 // ERROR "division by zero"
	whole /= 2 /* ERROR "division by zero" */ - 2
	_ = real / 0
}
