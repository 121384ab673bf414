import { type Example, workspaceOf } from './example'

const welcome = `// This is checked as you type, in your browser. Hover over a
// name, put the cursor in a generic call, or break something.
package main

import (
	"fmt"
	"strings"
)

// Map applies f to each element of s.
func Map[S ~[]E, E, R any](s S, f func(E) R) []R {
	results := make([]R, 0, len(s))
	for _, element := range s {
		results = append(results, f(element))
	}
	return results
}

const kibibyte = 1 << 10

func main() {
	words := strings.Fields("no server was asked")
	shouted := Map(words, strings.ToUpper)
	fmt.Println(shouted, 64*kibibyte)
}
`

const failedInference = `package main

type Celsius float64

func Clamp[T ~int | ~float64](x, low, high T) T {
	return min(max(x, low), high)
}

func Zero[T any]() (zero T) { return }

func main() {
	hottest := Celsius(35.2)

	// Untyped constants take the type of the other argument.
	_ = Clamp(hottest, 0, 30)

	// But T cannot be both Celsius and int.
	limit := 30
	_ = Clamp(hottest, 0, limit)

	// And nothing here says what T is.
	_ = Zero()
}
`

const typeCycle = `package main

// Each of these holds the other, so neither has a size.
// Make one of the fields a pointer.
type Employee struct {
	Name string
	Team Team
}

type Team struct {
	Lead Employee
}

// A slice breaks the cycle, so this is fine.
type Tree struct {
	Children []Tree
}

func main() {}
`

const recursiveGenerics = `package main

// A constraint may mention the type that it belongs to.
type Adder[A Adder[A]] interface {
	Add(A) A
}

func Double[A Adder[A]](a A) A { return a.Add(a) }

type Vector struct{ X, Y int }

func (v Vector) Add(w Vector) Vector {
	return Vector{v.X + w.X, v.Y + w.Y}
}

// But this needs Nest[[]T], then Nest[[][]T], without end.
func Nest[T any](value T, depth int) {
	if depth > 0 {
		Nest([]T{value}, depth-1)
	}
}

func main() {
	Nest(Double(Vector{1, 2}), 3)
}
`

const typeSets = `package main

import (
	"cmp"
	"fmt"
	"time"
)

type Number interface {
	~int | ~int64 | ~float64 | ~complex128
}

// Embedding intersects: complex numbers have no order.
type Quantity interface {
	Number
	cmp.Ordered
	fmt.Stringer
}

func Larger[Q Quantity](a, b Q) string {
	return max(a, b).String()
}

func main() {
	fmt.Println(Larger(time.Second, time.Minute))
	fmt.Println(Larger(1, 2)) // int has no String method
}
`

const packagesMain = `package main

import (
	"fmt"

	"play/shapes"
)

// Each folder is a package of the module "play".
// Ctrl-click or F12 on a name goes to its definition.
func main() {
	circle := shapes.NewCircle(2)
	fmt.Println(circle.Area())
	fmt.Println(circle.radius)
}
`

const packagesCircle = `package shapes

import "math"

// A Circle keeps its radius to itself.
type Circle struct {
	radius float64
}

// NewCircle returns a circle of the given radius.
func NewCircle(radius float64) Circle {
	return Circle{radius}
}

// Area returns the area inside c.
func (c Circle) Area() float64 {
	return math.Pi * c.radius * c.radius
}
`

const versions = `// This is checked as Go 1.20. Choose newer versions
// in the menu, and the errors go one by one.
package main

func countdown(yield func(int) bool) {
	_ = yield(3) && yield(2) && yield(1)
}

func main() {
	println(min(1, 2))
	for i := range 3 {
		println(i)
	}
	for i := range countdown {
		println(i)
	}
}
`

const vet = `// This compiles, but vet has its doubts.
package main

import "fmt"

type Account struct {
	Owner   string
	Balance int
}

func main() {
	account := Account{"Gopher", 100}
	account.Balance = account.Balance
	fmt.Printf("%d has %d\\n", account.Owner, account.Balance)
}
`

/** Examples of Go as it is. The page opens with the first. */
export const LANGUAGE_EXAMPLES: readonly Example[] = [
  { title: 'Welcome', workspace: workspaceOf({ 'main.go': welcome }), startAt: 'Map(words', panel: 'inference' },
  {
    title: 'A failed inference',
    workspace: workspaceOf({ 'main.go': failedInference }),
    startAt: 'Clamp(hottest, 0, limit)',
    panel: 'inference',
  },
  { title: 'A type cycle', workspace: workspaceOf({ 'main.go': typeCycle }), startAt: 'Team\n}', panel: 'syntax' },
  {
    title: 'Recursive generics',
    workspace: workspaceOf({ 'main.go': recursiveGenerics }),
    startAt: 'Double(Vector',
    panel: 'inference',
  },
  { title: 'Type sets', workspace: workspaceOf({ 'main.go': typeSets }), startAt: 'Quantity', panel: 'type-set' },
  {
    title: 'Several packages',
    workspace: workspaceOf({ 'main.go': packagesMain, 'shapes/circle.go': packagesCircle }),
    startAt: 'NewCircle',
    panel: 'syntax',
  },
  {
    title: 'Language versions',
    workspace: workspaceOf({ 'main.go': versions }, { goVersion: 'go1.20' }),
    startAt: 'range 3',
    panel: 'syntax',
  },
  { title: 'Vet findings', workspace: workspaceOf({ 'main.go': vet }), startAt: 'Printf', panel: 'syntax' },
]
