package unsafeptr

import (
	"reflect"
	"unsafe"
)

func _(p unsafe.Pointer, n uintptr, v reflect.Value, header *reflect.SliceHeader, copied reflect.StringHeader) {
	_ = unsafe.Pointer(n) // want "^possible misuse of unsafe.Pointer$"
	_ = unsafe.Pointer((uintptr(p) + n - 1) &^ 7)
	_ = unsafe.Pointer(n + uintptr(p))          // want "misuse"
	_ = unsafe.Pointer(uintptr(p) | 1)          // want "misuse"
	_ = unsafe.Pointer(uintptr(p) + uintptr(p)) // want "misuse"

	_ = unsafe.Pointer(v.Pointer())
	_ = unsafe.Pointer(v.UnsafeAddr() + 1) // want "misuse"

	_ = unsafe.Pointer(header.Data)
	_ = unsafe.Pointer(copied.Data) // want "misuse"
	_ = *header                     // want "misuse of reflect.SliceHeader"
	_ = &copied                     // want "misuse of reflect.StringHeader"
}
