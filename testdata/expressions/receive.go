// A receive needs a channel that can deliver, and may also say whether it did.
package p

type Open bool

func _(source <-chan int, sink chan<- int, count int, open Open) {
	count, open = <-source
	count, count = <- /* ERROR "as int value in multiple assignment" */ source
	<-sink // ERROR "variable of type chan<- int"
	<-count // ERROR "cannot receive from non-channel int count (variable of type int)"
}
