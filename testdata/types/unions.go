// The terms of a union are disjoint, and a tilde goes only on a type that is its own underlying type.
package p

type Meters float64
type Signed interface{ ~int | ~int64 }

type _ interface{ Meters | float64 }
type _ interface{ Signed | int } // an interface may overlap other terms
type _ interface{ ~float64 | Meters /* ERROR "Meters and ~float64" */ }
type _ interface{ ~ /* ERROR "invalid use of ~ (underlying type of Meters is float64)" */ Meters }
type _ interface{ ~ /* ERROR "invalid use of ~ (Signed is an interface)" */ Signed }
type _ interface{ string | comparable /* ERROR "cannot use comparable in union" */ }
type _[Item any] interface{ string | Item /* ERROR "term cannot be a type parameter" */ }
type _[Item any] interface{ string | []Item }
