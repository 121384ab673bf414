// An operation on a type parameter must suit every type in its set.
package p

func _[Number ~int | ~float64, Text ~string | ~[]byte, Any any](number Number, text Text, value Any) {
	_ = number*2 < number
	_ = number /* ERROR "variable of type Number constrained by ~int | ~float64" */ % 2
	_ = float32(number)
	_ = string(number /* ERROR "to type string: cannot convert float64 (in Number) to type string" */)

	_, _, _ = len(text), text[0], text[1:]
	_ = append([]byte{}, text...)
	text /* ERROR "neither addressable nor a map index expression" */ [0] = 'a'
	_ = text /* ERROR "variable of type Text constrained by ~string | ~[]byte" */ + text

	_ = value /* ERROR "value == value (incomparable types in type set)" */ == value
	_ = value == nil // ERROR "mismatched types Any and untyped nil"
}
