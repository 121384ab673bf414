// A name is declared once in a block, and may be declared again in an inner one.
package p

var twice int

func twice /* ERROR "twice redeclared in this block" */ () {}

func _(depth int) {
	var depth /* ERROR "depth redeclared in this block" */ int
	if depth := "inner"; depth != "" {
		depth := 1.5
		_ = depth
	} else {
		var _ string = depth
	}
	for step := range depth {
		_ = step
	}
	_ = step // ERROR "undefined: step"
}
