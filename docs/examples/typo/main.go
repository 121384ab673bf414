// Typo does not compile. The README shows what gotc says of it.
package main

import "fmt"

func main() {
	fmt.Prinln("Hello!")
}
