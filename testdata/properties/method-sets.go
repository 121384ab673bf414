// A value has the methods with value receivers, and a pointer has them all.
package p

type Resetter interface{ Reset() }
type Timer struct{}

func (*Timer) Reset() {}

type Derived Timer
type Ref *Timer

var _ Resetter = &Timer{}
var _ Resetter = Timer /* ERROR "Timer does not implement Resetter (method Reset has pointer receiver)" */ {}
var _ Resetter = & /* ERROR "*Derived does not implement Resetter (missing method Reset)" */ Derived{}
var _ Resetter = Ref /* ERROR "Ref does not implement Resetter (missing method Reset)" */ (nil)
var _ Resetter = new /* ERROR "type *Resetter is pointer to interface, not interface" */ (Resetter)

var _ Resetter = struct{ *Timer }{}
var _ Resetter = &struct{ Timer }{}
var _ Resetter = struct /* ERROR "method Reset has pointer receiver" */ { Timer }{}
