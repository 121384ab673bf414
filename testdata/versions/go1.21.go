// -lang=go1.21
package p

func _() {
	for range 3 /* ERROR "requires go1.22 or later" */ {
	}
}
