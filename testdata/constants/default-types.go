// Where no type is asked for, a constant takes the default type of its kind. Mixed kinds take the later one.
package p

var (
	flag    = 1 < 2
	count   = 1
	letter  = 1 + 'a'
	ratio   = 'a' * 1.0
	wave    = 1.5 + 0i
	caption = "a"
)

var _, _, _ = (*bool)(&flag), (*int)(&count), (*rune)(&letter)
var _, _, _ = (*float64)(&ratio), (*complex128)(&wave), (*string)(&caption)

var _ any = 1 /* ERROR "as int value in variable declaration (overflows)" */ << 64
var _ = nil // ERROR "use of untyped nil in variable declaration"
