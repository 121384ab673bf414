// A struct literal gives every field in order, or some fields by name.
package p

import "sync"

type Size struct{ width, height int }

var _ = Size{1, 2}
var _ = Size{height: 2}
var _ = Size{1} // ERROR "too few values in struct literal of type Size"
var _ = Size{1, 2, 3 /* ERROR "too many values in struct literal of type Size" */ }
var _ = Size{width: 1, 2 /* ERROR "mixture of field:value and value elements in struct literal" */ }
var _ = Size{width: 1, width /* ERROR "duplicate field name width in struct literal" */ : 2}
var _ = Size{depth /* ERROR "unknown field depth in struct literal of type Size" */ : 1}
var _ = Size{Width /* ERROR "unknown field Width in struct literal of type Size, but does have width" */ : 1}
var _ = Size{0 /* ERROR "invalid field name 0 in struct literal" */ : 1}
var _ = Size{width: "wide" /* ERROR "as int value in struct literal" */ }
var _ = sync.Once{done /* ERROR "cannot refer to unexported field done" */ : true}
