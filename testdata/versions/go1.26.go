// -lang=go1.26
package p

type Inner struct{ id int }
type Outer struct{ Inner }

var _ = Outer{id /* ERROR "use of promoted field Inner.id in struct literal of type Outer requires go1.27 or later" */ : 1}

func (Inner) convert[Result /* ERROR "generic method requires go1.27 or later" */ any]() {}
