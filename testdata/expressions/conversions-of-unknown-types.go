// A literal of an unknown type causes no errors further on.
package p

type Plain struct{}

var _ int = Plain(absent /* ERROR "undefined: absent" */ {})
