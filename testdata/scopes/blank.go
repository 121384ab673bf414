// The blank identifier declares nothing, and can be assigned but not read.
package p

func _() {}
func _() {
	_ = 1
	print(_ /* ERROR "cannot use _ as value or type" */)
	_ /* ERROR "cannot use _ as value or type" */ += 1
	var _ _ // ERROR "cannot use _ as value or type"
	_ = nil // ERROR "use of untyped nil in assignment to _ identifier"
}
