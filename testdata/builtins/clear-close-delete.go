// clear takes a map or a slice, close a channel that can send, and delete a map and a key.
package p

func _(ages map[string]int, week [7]int, source <-chan int, sink chan<- int) {
	clear(ages)
	clear(week[:])
	clear(week /* ERROR "argument must be (or constrained by) map or slice" */)

	close(sink)
	close(source /* ERROR "cannot close receive-only channel source (variable of type <-chan int)" */)
	close(ages /* ERROR "cannot close non-channel ages (variable of type map[string]int)" */)

	delete(ages, "a")
	delete(ages, 1 /* ERROR "as string value in argument to delete" */)
	delete(week /* ERROR "week (variable of type [7]int) is not a map" */, 1)
	delete(ages) // ERROR "not enough arguments for delete(ages) (expected 2, found 1)"
}
