// What each kind of operand yields.
package p

func _(text string, week *[7]bool, ages map[string]int, source <-chan error, sink chan<- int) {
	for offset, letter := range text {
		_, _ = (*int)(&offset), (*rune)(&letter)
	}
	for _, busy := range week {
		var _ bool = busy
	}
	for text = range ages {
	}
	for text /* ERROR "as string value in assignment" */ = range week {
	}
	for _, _ /* ERROR "permits only one iteration variable" */ = range source {
	}
	for range sink /* ERROR "receive from send-only channel chan<- int" */ {
	}
	for range & /* ERROR "cannot range over &text (value of type *string)" */ text {
	}
}
