// Field names are unique, and an embedded field is a type name or a pointer to one.
package p

import "unsafe"

type Base struct{}
type Handle *Base

type _ struct {
	name, name /* ERROR "name redeclared" */ string
	_, _       int
	Base
	*Base // ERROR "Base redeclared"
}

type _ struct{ Handle /* ERROR "embedded field type cannot be a pointer" */ }
type _ struct{ * /* ERROR "embedded field type cannot be a pointer to an interface" */ error }
type _ struct{ unsafe /* ERROR "embedded field type cannot be unsafe.Pointer" */ .Pointer }
type _[Item any] struct{ Item /* ERROR "embedded field type cannot be a (pointer to a) type parameter" */ }
