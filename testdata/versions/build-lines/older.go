//go:build go1.18

package p

// It never goes below 1.21.
var _ = min(1, 2)

func _() {
	for range 3 /* ERROR "requires go1.22 or later" */ {
	}
}
