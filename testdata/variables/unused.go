// A local variable must be read. Assigning to it is not reading it.
package p

var global int

func _(parameter int) (result int) {
	var idle /* ERROR "declared and not used: idle" */ int
	written /* ERROR "declared and not used: written" */ := 0
	written = 1
	captured /* ERROR "declared and not used: captured" */ := 0
	_ = func() { captured = 1 }
	counted := 0
	counted++
	var point struct{ x int }
	point.x = 1
	for index /* ERROR "declared and not used: index" */ := range "abc" {
	}
	return
}
