package a

import "C"

import "unsafe"

type list struct {
	next *list
	n    C.int
}

type holder struct{ callbacks [1]func() }

func _(s []byte, m map[int]int, l *list, h *holder, text string, c C.thing) {
	C.f(unsafe.Pointer(&s))                     // want "embedded pointer"
	C.f(nil, unsafe.Pointer(h), m)              // want "embedded pointer"
	C.f(*(*unsafe.Pointer)(unsafe.Pointer(&m))) // want "embedded pointer"
	C.f(unsafe.Pointer(&s[0]), unsafe.Pointer(l), unsafe.Pointer(&text), &c)
	C.f((*C.char)(unsafe.Pointer(&s)))
	C.CBytes(s)
}
