// What may be converted to what.
package p

import "unsafe"

type Plain struct{ id int }
type Tagged struct {
	id int `json:"id"`
}

func _(ratio float64, text string, bytes []byte, plain *Plain, wave complex128) {
	_ = int(ratio)
	_ = float64(wave /* ERROR "to type float64" */)
	_, _, _ = []rune(text), string(bytes), string(rune(65))
	_ = int(text /* ERROR "cannot convert text (variable of type string) to type int" */)
	_ = string(ratio /* ERROR "cannot convert ratio (variable of type float64) to type string" */)
	_ = (*Tagged)(plain)
	_, _ = [4]byte(bytes), (*[4]byte)(bytes)
	_ = [4]int(bytes /* ERROR "cannot convert bytes (variable of type []byte) to type [4]int" */)
	_ = uintptr(unsafe.Pointer(plain))
	_ = uintptr(plain /* ERROR "to type uintptr" */)
	_ = int() // ERROR "missing argument in conversion to int"
	_ = int(1, 2 /* ERROR "too many arguments in conversion to int" */)
}
