// copy takes two slices of one element type, or bytes and a string.
package p

func _(bytes []byte, runes []rune, block [4]byte) {
	var _ int = copy(bytes, block[:])
	copy(bytes, "text")
	copy(runes /* ERROR "different element types rune and byte" */, "text")
	copy(bytes /* ERROR "different element types byte and rune" */, runes)
	copy(block /* ERROR "variable of type [4]byte" */, bytes)
}
