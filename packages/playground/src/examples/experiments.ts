import { type Example, workspaceOf } from './example'

const yieldBool = `// With yieldbool, yield may return any boolean type.
// Turn the experiment off to see what Go says.
package main

type KeepGoing bool

func Countdown(yield func(int) KeepGoing) {
	for n := 3; n > 0 && yield(n); n-- {
	}
}

func main() {
	for n := range Countdown {
		println(n)
	}
}
`

const tildeNamed = `// With tildenamed, ~T stands for ~U, where U is the underlying
// type of T. Turn the experiment off to see what Go says.
package main

type Point struct{ X, Y int }

type Pixel Point

type PointLike interface{ ~Point }

func Flip[P PointLike](p P) P {
	return P{Point(p).Y, Point(p).X}
}

func main() {
	_ = Flip(Pixel{1, 2})
}
`

const comparableFields = `// With comparablefields, a struct that holds an interface
// satisfies comparable, and the interface itself does not.
// Go 1.19 rejects both, and Go 1.20 accepts both.
package main

type Set[T comparable] map[T]struct{}

type Boxed struct{ Value any }

var (
	boxes  Set[Boxed]
	values Set[any]
)

func main() {}
`

const complexParams = `// With complexparams, real, imag and complex accept type
// parameters. Turn the experiment off to see what Go says.
package main

type Complex interface{ ~complex64 | ~complex128 }

func Norm[C Complex](z C) float64 {
	// Hover over x: its type is derived from C.
	x, y := real(z), imag(z)
	return float64(x*x + y*y)
}

func main() {
	println(Norm(3 + 4i))
}
`

const tuples = `// With tuples, a list of types is a type. Turn the
// experiment off to see what Go says.
package main

import "fmt"

type Point (X, Y int)

func Swap[A, B any](pair (A, B)) (swapped (B, A)) {
	a, b := pair...
	return (b, a)
}

func main() {
	corner := Point(3, 4)
	entry := ("answer", 42)
	number, name := Swap(entry)...
	fmt.Println(corner.X, number, name)
}
`

function experiment(name: string, text: string, startAt: string, panel: Example['panel']): Example {
  return { title: name, workspace: workspaceOf({ 'main.go': text }, { experiments: [name] }), startAt, panel }
}

/** An example of each experiment, with its switch on. */
export const EXPERIMENT_EXAMPLES: readonly Example[] = [
  experiment('yieldbool', yieldBool, 'range Countdown', 'syntax'),
  experiment('tildenamed', tildeNamed, 'PointLike', 'type-set'),
  experiment('comparablefields', comparableFields, 'comparable]', 'type-set'),
  experiment('complexparams', complexParams, 'Norm(3', 'inference'),
  experiment('tuples', tuples, 'Swap(entry)', 'inference'),
]
