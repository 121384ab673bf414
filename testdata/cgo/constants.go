// -cgo
package p

// #define N 4
// #define PI 3.14
// #define NAME "name"
// enum color { RED, GREEN };
// static int answer(void) { return 42; }
import "C"

import (
	"time"
	"unsafe"
)

type Color C.enum_color

// Whatever is computed from a name of C may be constant, with a value that is not known.
const (
	Red    Color  = C.RED
	Green         = Color(C.GREEN)
	Count         = int(C.N)
	Flag          = 1 << C.N
	Scaled        = Flag * 1.5
	Many          = C.N > 2
	Name   string = C.NAME
	Length        = len(Name)
	Size          = unsafe.Sizeof(struct{ c Color }{})
)

var (
	_ int     = Scaled
	_ float64 = 1 << C.N
	_         = complex128(Count)
	_         = complex(C.PI, 1)
	_         = (C.N * time.Second).String()
	_         = map[Color]string{Red: "red", Green: "green"}
	_ string  = Count /* ERROR "cannot use Count (value of type int) as string value" */
)

// So may a length or an index.
var (
	_          = [...]string{C.N: "last"}[4]
	_          = [Count]int{1, 2, 3}
	_          = [5]int{C.N: 1, 0: 2, 3}
	_ [C.N]int = [4]int{}
	_          = [Length]byte{}[3]
	_          = [Size]byte{}[3]
	_          = [C.sizeof_int]byte{}
	_ []int    = [ /* ERROR "(value of type [?]int) as []int value" */ C.N]int{}
)

// A call is constant only if it may convert a constant.
const _ = C /* ERROR "is not constant" */ .answer()

var n int

const _ = C /* ERROR "is not constant" */ .int(n)

// A value that Go gives is kept.
func _(c Color) {
	const first, again Color = 1, 1
	switch c {
	case Red, Green, first:
	case again /* ERROR "duplicate case again" */ :
	}
}
