// A label belongs to its function, is declared once, and is used.
package p

func _() {
idle /* ERROR "label idle declared and not used" */ :
	goto nowhere // ERROR "label nowhere not declared"
twice:
	goto twice
twice /* ERROR "label twice already declared" */ :
	_ = func() { goto twice /* ERROR "label twice not declared" */ }
}
