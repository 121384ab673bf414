// A channel may lose a direction, but not gain one.
package p

type Pipe chan int
type Inlet chan<- int

func _(both chan int, receiver <-chan int, pipe Pipe) {
	receiver = both
	receiver = pipe
	both = receiver // ERROR "as chan int value in assignment"
	var _ Inlet = both
	var _ Inlet = pipe // ERROR "as Inlet value in variable declaration"
}
