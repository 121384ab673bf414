// A send needs a channel that accepts values of that type.
package p

func _(source <-chan int, sink chan<- int, count int) {
	sink <- 1
	sink <- "one" // ERROR "as int value in send"
	source <- /* ERROR "variable of type <-chan int" */ 1
	count <- /* ERROR "cannot send to non-channel int count (variable of type int)" */ 1
}
