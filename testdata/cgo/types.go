// -cgo
package p

// #include <stdint.h>
// typedef struct point { int x; char name[8]; struct point *next; } point;
// typedef unsigned char uuid[16];
import "C"

import (
	"fmt"
	"slices"
)

type (
	Point C.point
	Level C.int
	UUID  C.uuid
	Shape struct{ Point }
)

func (Level) String() string { return "" }

// Any operation that some C type allows is accepted.
func _(p *Point, l Level, id UUID, s Shape) {
	p.next.x += s.x
	_ = &p.name[0]
	_ = (*C.point)(p)
	_ = []C.point{{x: 1}}
	_ = l<<1 | 2
	for i, b := range id[:len(id)] {
		_, _ = i, b
	}
	_ = slices.Index(p.name[:], 'a')
	_ = max(C.INT32_MAX, l).String()
}

// A defined type differs from all others, whatever it is made of. So does each standard numeric type.
func _(l Level, n int, c C.int) {
	n = l /* ERROR "cannot use l (variable of int32 type Level) as int value" */
	c = n /* ERROR "cannot use n (variable of type int) as C.int value" */
	_ = c /* ERROR "mismatched types C.int and C.long" */ + C.long(1)
	c = C.int32_t(n)
}

// C has no methods and no interfaces, and Go cannot call its function pointers.
func _(p *Point) {
	var _ fmt.Stringer = Level(1)
	var _ fmt.Stringer = p /* ERROR "missing method String" */
	var _ error = p /* ERROR "missing method Error" */ .x
	p /* ERROR "cannot call p.Move" */ .Move()
	_ = p /* ERROR "is not an interface" */ .x.(int)
}

// Two types that are not known need not be the same.
func _(value any) {
	switch value.(type) {
	case C.int8_t, C.int16_t, *C.point, *C.uuid, C.int:
	case C /* ERROR "duplicate case C.int" */ .int:
	}
}

func half[T C.int8_t | C.int16_t](n T) T { return n / 2 }

var _ = half(C.int8_t(4))

type _ struct {
	C /* ERROR "cannot embed C type" */ .point
}

// The standard numeric types are the same on all of Go's ports, except char, long and ulong.
func _(c C.int, d C.double, long C.long) {
	c = "one" /* ERROR "as C.int value" */
	_ = c == nil /* ERROR "mismatched types C.int and untyped nil" */
	_ = d /* ERROR "operator % not defined" */ % 2
	_ = C.uchar(256 /* ERROR "overflows" */)
	_, _ = C.char(-1), C.char(255)
	_, _ = (*int32)(&long), (*int64)(&long)
}

// A field of C may hide what lies deeper, and may not.
type Named struct{ fmt.Stringer }

var _ = struct {
	Point
	Named
}{}.String()
