// A method cannot be declared through a generic alias, and the aliased type does not get it.
package p

type Plain struct{}
type Tagged[Tag any] = Plain

func (Tagged /* ERROR "cannot define new methods on generic alias type Tagged[Tag any]" */ [Tag]) label() {}

var _ = Plain.label // ERROR "Plain.label undefined (type Plain has no field or method label)"
