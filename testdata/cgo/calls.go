// -cgo
package p

// #include <stdlib.h>
// static int add(int a, int b) { return a + b; }
import "C"

import "unsafe"

// The functions that cgo itself supplies have their documented signatures.
func _(text string) {
	p := C.CString(text)
	defer C.free(unsafe.Pointer(p))
	text = C.GoString(p) + C.GoStringN(p, 1)
	var _ []byte = C.GoBytes(C.CBytes(nil), 0)
	var _ int = C /* ERROR "(value of type string) as int value" */ .GoString(p)
	var _ string = p /* ERROR "(variable of type *C.char) as string value" */
	var _ *int = C /* ERROR "(value of type unsafe.Pointer) as *int value" */ .malloc(1)
	C.GoBytes(nil, len /* ERROR "as C.int value" */ (text))
}

// Any other gives one value or, in an assignment, that and errno.
func _() (C.int, error) {
	sum, err := C.add(1, 2)
	var _ string = err /* ERROR "variable of interface type error" */
	var _ string = int /* ERROR "(value of type int) as string value" */ (sum)
	_, _, _ = C /* ERROR "3 variables but C.add returns 1 value" */ .add(1, 2)
	C.add(missing /* ERROR "undefined: missing" */, 2)
	C /* ERROR "is not used" */ .int(1)
	return C /* ERROR "not enough return values" */ .add(1, 2)
}

// The import declares no name, and nothing hides it.
type C int

func _(C C) { C.add(1, 2) }

var _ = _cgo_cmalloc

// The calls that cgo writes use this name, so declaring it turns off their checks of pointers.
func _(p *C.int) {
	_cgoCheckPointer := func(...any) {}
	C.free(unsafe.Pointer(p))
}
