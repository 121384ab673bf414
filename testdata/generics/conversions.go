// A conversion to a type parameter must work for each of its types, and its result is not constant.
package p

func _[Text ~string | ~[]byte, Small ~int8 | ~uint8, Real ~float32 | ~float64]() {
	_ = Text("text")
	_ = Small(100)
	_ = Small(200 /* ERROR "to type Small: constant 200 overflows int8 (in Small)" */)
	_ = Small(nil /* ERROR "cannot convert untyped nil to type int8 (in Small)" */)
	_ = Real(1e20)
	const _ = Small /* ERROR "is not constant" */ (1)
}
