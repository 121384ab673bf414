// A type may refer to itself, but not hold itself.
package p

type Tree struct{ children []Tree }
type Step func() Step
type Index map[string]Index
type Ref *Ref
type Cloner interface{ Clone() Cloner }

type Doll /* ERROR "invalid recursive type: Doll refers to itself" */ struct{ inner Doll }
type Grid /* ERROR "invalid recursive type: Grid refers to itself" */ [2]Grid
type Wider /* ERROR "invalid recursive type: Wider refers to itself" */ interface{ Wider }

type Tick /* ERROR "invalid recursive type Tick" */ Tock
type Tock Tick

func _() {
	type Local /* ERROR "invalid recursive type: Local refers to itself" */ struct{ again [1]Local }
}
