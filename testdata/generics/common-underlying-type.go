// Ranging, calling, making and literals need one underlying type for the whole set.
package p

type Row []int

func _[Same Row | []int, Mixed []int | []string, Source chan int | <-chan int](same Same, mixed Mixed, source Source) {
	for range same {
	}
	for range mixed /* ERROR "[]int and []string have different underlying types" */ {
	}
	_, _ = make(Same, 1), Same{1}
	_ = make(Mixed /* ERROR "cannot make Mixed: []int and []string have different underlying types" */, 1)
	_ = Mixed /* ERROR "invalid composite literal type Mixed (no common underlying type)" */ {}
	_ = len(mixed)
	_ = mixed /* ERROR "variable of type Mixed constrained by []int | []string" */ [0]
	<-source
	source <- /* ERROR "receive-only channel <-chan int" */ 1
}
