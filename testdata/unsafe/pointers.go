// Pointer arithmetic, and slices and strings made from pointers.
package p

import "unsafe"

func _(raw unsafe.Pointer, first *byte, text string) {
	var _ unsafe.Pointer = unsafe.Add(raw, -1)
	_ = unsafe.Add(first /* ERROR "as unsafe.Pointer value in argument to unsafe.Add" */, 1)
	_ = unsafe.Add(raw, text /* ERROR "must be integer" */)

	var _ *byte = unsafe.SliceData(unsafe.Slice(first, 4))
	_ = unsafe.Slice(raw /* ERROR "is not a pointer" */, 4)
	_ = unsafe.Slice(first, - /* ERROR "must not be negative" */ 1)
	_ = unsafe.SliceData(text /* ERROR "text (variable of type string) is not a slice" */)

	var _ string = unsafe.String(unsafe.StringData(text), 4)
	_ = unsafe.String(raw /* ERROR "as *byte value in argument to unsafe.String" */, 4)
	_ = unsafe.StringData(first /* ERROR "as string value in argument to unsafe.StringData" */)
}
