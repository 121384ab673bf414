// A field that is reached by two paths of the same length is ambiguous, and a type may embed a pointer to itself.
package p

type Root struct{ id int }
type Left struct{ Root }
type Right struct{ Root }
type Diamond struct {
	Left
	Right
}
type Shortcut struct {
	Diamond
	Root
}
type Loop struct{ *Loop }

var _ = Diamond{}.id // ERROR "ambiguous selector Diamond{}.id"
var _ = Diamond{}.Left.id
var _ = Shortcut{}.id
var _ = Loop{}.id // ERROR "Loop{}.id undefined (type Loop has no field or method id)"
