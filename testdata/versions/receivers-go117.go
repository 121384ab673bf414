// -lang=go1.17

// A receiver's type parameters need go1.18 only if its base type is generic. Otherwise that is the one error.
package p

type Plain int

func (Plain /* ERROR "not a generic type" */ [P]) m()

func (Absent /* ERROR "undefined" */ [P]) m()
