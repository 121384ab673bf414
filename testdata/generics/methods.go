// A method may have type parameters of its own. It then implements no interface method.
package p

type Stream[Item any] struct{}

func (Stream[Item]) Map[Result any](func(Item) Result) Stream[Result] { return Stream[Result]{} }

func _(words Stream[string], length func(string) int) {
	var _ Stream[int] = words.Map(length)
	var _ Stream[int] = Stream[string].Map(words, length)
	var _ func(func(string) bool) Stream[bool] = words.Map
	_ = words.Map[int]
	_ = words /* ERROR "cannot use generic function words.Map without instantiation" */ .Map
	_ = words.Map[bool](length /* ERROR "as func(string) bool value in argument to words.Map[bool]" */)
	_ = struct{ Stream[string] }{}.Map(length)

	var _ interface{ Map(func(string) int) Stream[int] } = words // ERROR "wrong type for method Map"
}
