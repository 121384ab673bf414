// The count is a non-negative integer, and so is whatever is shifted, but for its sign.
package p

func _(count int, ratio float64) {
	_ = count << count
	_ = count << 2.0
	_ = count << - /* ERROR "negative shift count -1 (untyped int constant)" */ 1
	_ = count << ratio // ERROR "must be integer"
	_ = ratio /* ERROR "must be integer" */ << 1

	const _ int = 4.0 << 1
	const _ = 4.5 /* ERROR "must be integer" */ << 1
	const _ = int8 /* ERROR "int8(1) << 7 (constant 128 of type int8) overflows int8" */ (1) << 7
}
