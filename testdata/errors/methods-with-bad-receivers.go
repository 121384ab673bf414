// A bad receiver still has its type, and what the method relies on is checked against that.
package p

type Cell[V any] struct{ held V }

func (c *Cell /* ERROR "receiver declares 2 type parameters" */ [V, W]) get() {
	_ = c.held /* ERROR "type *Cell[V, W] has no field or method held" */
}

type Opener interface{ open() }
type Closer interface{ shut() }

func (o Opener /* ERROR "invalid receiver type Opener" */ ) shut() {
	var _ Closer = o /* ERROR "missing method shut" */
}
