package bools

func f() bool

func _(a, b bool, x, y int) {
	_ = a || (b || a)    // want "redundant or"
	_ = x != 1 || x != 2 // want "suspect or"
	_ = 1 == x && x == 2 // want "suspect and"
	_ = a || f() || a
	_ = x == 1 || x == 2
	_ = x == y && x == 2
}
