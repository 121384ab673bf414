// A constant fits a type if its value is in the type's range, after rounding for floating-point types.
package p

var _ int8 = -128
var _ int8 = 128 // ERROR "as int8 value in variable declaration (overflows)"
var _ uint = - /* ERROR "as uint value in variable declaration (overflows)" */ 1
var _ int = 4.0
var _ int = 4.2 // ERROR "as int value in variable declaration (truncated)"
var _ int = 3 + 0i
var _ float32 = 1e-100 // rounds to zero
var _ float32 = 1e39 // ERROR "as float32 value in variable declaration (overflows)"
var _ float64 = 2i // ERROR "as float64 value in variable declaration (overflows)"
var _ byte = 'é'
var _ byte = '世' // ERROR "as byte value in variable declaration (overflows)"
var _ string = 'a' // ERROR "as string value in variable declaration"
