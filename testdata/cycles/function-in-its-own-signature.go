// A generic function may be instantiated within its own signature, and is whole for every later use.
package p

import "unsafe"

func padded[P any](x P) (_ [unsafe.Sizeof(padded[int])]byte) { return }

var _ [8]byte = padded(1)
var _ = padded[int]("one" /* ERROR "cannot use" */)
