package p

type Nest[T /* ERROR "instantiation cycle" */ any] struct{ inner *Nest[[]T] }

var _ [][]int = new(Nest[int]).inner.inner.get()

func (*Nest[T]) get() (zero T) { return }
