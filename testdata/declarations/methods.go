// A receiver is a defined type of this package, or a pointer to one, that is no pointer or interface.
package p

type Lamp struct{ lit bool }
type Ref *Lamp
type Switch interface{}

func (Lamp) toggle()  {}
func (*Lamp) toggle /* ERROR "method Lamp.toggle already declared at" */ () {}
func (Lamp) lit /* ERROR "field and method with the same name lit" */ ()     {}
func (Lamp) _()       {}
func (Lamp) _()       {}

func (Ref /* ERROR "invalid receiver type Ref (pointer or interface type)" */) toggle()    {}
func (Switch /* ERROR "invalid receiver type Switch (pointer or interface type)" */) toggle() {}
func (string /* ERROR "cannot define new methods on non-local type string" */) toggle() {}
func ([ /* ERROR "invalid receiver type []Lamp" */]Lamp) toggle() {}
func (** /* ERROR "invalid receiver type **Lamp" */ Lamp) dim()    {}
func (a, b /* ERROR "method has multiple receivers" */ Lamp) pair() {}
