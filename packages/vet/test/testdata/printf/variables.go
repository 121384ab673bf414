package printf

import (
	"fmt"
	"printf/hooks"
)

type Printer func(...any)

var say Printer = func(args ...any) { fmt.Println(args...) }

func _() {
	say("%d", 1) // want "say call has possible Printf formatting directive"

	hooks.Current.Logf = func(format string, args ...any) { fmt.Printf(format, args...) }
	hooks.Current.Logf("%s", []int{1, 2}) // want `arg \[\]int\{1, 2\} of wrong type`
	hooks.Current.Warnf("%d")             // want "Warnf format %d reads arg #1"
}

type Empty interface {
	int
	string
}

type NoError struct{ bool }

func (NoError) Error[T any]() string { return "" }

func _[T Empty](x T) {
	fmt.Printf("%d", x)
	fmt.Printf("%s", NoError{}) // want "wrong type"
}
