// make takes a slice type and a length, or a map or channel type, and then a capacity.
package p

func _(size uint8, ratio float64) {
	_ = make([]int, size, 1e3)
	_, _ = make(map[int]int), make(chan int, 1)
	_ = make /* ERROR "make([]int) expects 2 or 3 arguments; found 1" */ ([]int)
	_ = make /* ERROR "make(chan int, 1, 2) expects 1 or 2 arguments; found 3" */ (chan int, 1, 2)
	_ = make([]int, - /* ERROR "must not be negative" */ 1)
	_ = make([]int, ratio /* ERROR "must be integer" */)
	_ = make([]int, 2 /* ERROR "length and capacity swapped" */, 1)
	_ = make([ /* ERROR "cannot make [2]int: type must be slice, map, or channel" */ 2]int)
}
