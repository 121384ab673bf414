package copylocks

import "sync"

type T struct{ mu [2]sync.Mutex }
type Shared struct{ *sync.Mutex }

func (T) byValue(Shared, *T) {} // want "byValue passes lock by value: copylocks.T contains sync.Mutex"

func _[P ~struct{ T }](P) {} // want "P contains ~struct"

func _[P T]([1]P) {}

func _[P int | T](P) {} // want "P contains copylocks.T"

func fresh() T { return T{} }

func _(p *T, s []T, m map[int]T) T {
	x := *p // want "assignment copies lock value to x"
	x = fresh()
	x, _ = m[0]          // want "assignment copies"
	var y = x            // want "variable declaration copies"
	s = append(s, y)     // want "call of append copies"
	_ = []T{x}           // want "literal copies"
	for _, x = range s { // want "range var x copies"
	}
	for z := (T{}); len(z.mu) > 0; { // want "for loop iteration copies"
	}
	return x // want "return copies"
}
