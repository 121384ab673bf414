//go:build go1.23

package printf

import "fmt"

func _(text string) {
	fmt.Printf(text)
	_ = fmt.Errorf("%q %w", 1, &Failure{})
}
