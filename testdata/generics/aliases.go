// An alias may have type parameters. Its instances are the types that they stand for.
package p

type Set[Item comparable] = map[Item]bool
type Pair[A, B any] struct{}
type Twins[A any] = Pair[A, A]

func size[Item comparable](Set[Item]) int { return 0 }

var _ *map[string]bool = new(Set[string])
var _ *Pair[int, int] = new(Twins[int])
var _ = size(map[int]bool{})
var _ Set // ERROR "cannot use generic type Set[Item comparable] without instantiation"
var _ Set[func /* ERROR "func() does not satisfy comparable" */ ()]

type _[Item any] = Set[Item /* ERROR "Item does not satisfy comparable" */]

func (Twins /* ERROR "cannot define new methods on generic alias type Twins[A any]" */ [A]) swap() {}
