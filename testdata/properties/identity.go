// A defined type is like no other. Type literals are identical if their parts are.
package p

type Celsius float64
type Temperature = Celsius

var _ *Celsius = new(Temperature)
var _ *float64 = new /* ERROR "as *float64 value in variable declaration" */ (Celsius)
var _ *byte = new(uint8)
var _ *any = new(interface{})
var _ *func(a int) = new(func(b int))
var _ *struct{ a int } = new /* ERROR "as *struct{a int} value in variable declaration" */ (struct{ b int })
var _ *struct{ a int } = new /* ERROR "as *struct{a int} value in variable declaration" */ (struct{ a int "tag" })
var _ *interface{ error } = new(interface{ Error() string })
var _ *error = new /* ERROR "type *error is pointer to interface, not interface" */ (interface{ Error() string })
