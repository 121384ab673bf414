// Each case sends or receives.
package p

func _(jobs chan int, job int) {
	select {
	case jobs <- 1:
	case job = <-jobs:
	case next, open := (<-jobs):
		_, _ = next, open
	case job /* ERROR "select case must be send or receive (possibly with assignment)" */ = 1:
	default:
	default /* ERROR "multiple defaults (first at" */ :
	}
}
