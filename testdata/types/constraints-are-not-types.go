// An interface with type terms, or one that embeds comparable, serves only as a constraint.
package p

type Text interface{ ~string }
type Key interface{ comparable }

type Renamed Text

var _ Text // ERROR "interface contains type constraints"
var _ []Key // ERROR "interface is (or embeds) comparable"
var _ struct{ field Renamed /* ERROR "interface contains type constraints" */ }
var _ interface{ any | string } // this is the set of all types

func _(Text /* ERROR "interface contains type constraints" */) {}
