// Hello greets its arguments in order.
package main

import (
	"fmt"
	"os"
	"slices"
)

func main() {
	for _, name := range slices.Sorted(slices.Values(os.Args[1:])) {
		fmt.Printf("Hello, %s!\n", name)
	}
}
