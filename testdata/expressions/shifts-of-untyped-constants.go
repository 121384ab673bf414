// If the count is not constant, an untyped left operand takes the type that it would have without the shift.
package p

func _(bits uint, list []int, ratio float64) {
	var _ int64 = 4.0 << bits
	var _ uint8 = 256 /* ERROR "256 (untyped int constant) overflows uint8" */ << bits
	var _ float32 = 4 /* ERROR "shifted operand 4 (type float32) must be integer" */ << bits
	var _ any = 4 << bits
	_ = 4.0 /* ERROR "must be integer" */ << bits
	_ = 4 /* ERROR "shifted operand 4 (type float64) must be integer" */ <<bits + 0.5
	_ = ratio * (4 /* ERROR "shifted operand 4 (type float64) must be integer" */ << bits)
	_ = float32(4 /* ERROR "shifted operand 4 (type float32) must be integer" */ << bits)
	_ = float32(int(4 << bits))
	_ = list[4.0<<bits]
	_ = 4 /* ERROR "shifted operand 4 (type float64) must be integer" */ <<bits == 8.0
}
