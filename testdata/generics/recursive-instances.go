package p

type Forest[T any] struct{ first *Branch[T] }
type Branch[T any] struct {
	value T
	rest  *Forest[T]
}

func (f *Forest[T]) Next() *Forest[T] { return f.first.rest }

var _ int = new(Forest[int]).Next().first.rest.Next().first.value
var _ string = new /* ERROR "as string value in variable declaration" */ (Forest[int]).Next().first.value
