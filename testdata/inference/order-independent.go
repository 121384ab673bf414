package p

type List []int

func same[T any](a, b T) T { return a }

func _(x any, y int, named List, literal []int, both chan int, in <-chan int) {
	same(x, y /* ERROR "type int of y does not match inferred type any for T" */)
	same(y, x /* ERROR "type any of x does not match inferred type int for T" */)
	var _ int = same /* ERROR "as int value in variable declaration" */ (named, literal)
	var _ int = same /* ERROR "as int value in variable declaration" */ (literal, named)
	var _ int = same /* ERROR "as int value in variable declaration" */ (both, in)
	var _ int = same /* ERROR "as int value in variable declaration" */ (in, both)
}
