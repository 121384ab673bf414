// -experiment=tuples
package p

import "fmt"

type Point (X, Y int)
type Pair (Name string, Age int)

func add(a, b int) int             { return a + b }
func four(a, b, c, d int)          {}
func sum(...int)                   {}
func label(string, ...int)         {}
func mixed(a, b int, rest ...byte) {}
func two() (int, int)              { return 1, 2 }
func point() Point                 { return (1, 2) }
func generic[A, B any](A, B) B     { panic(0) }

var name, age = Pair("", 1)...
var a, b, c int = 1, point()...
var _ string = name
var _, _, _ = point /* ERROR "assignment mismatch: 3 variables but 2 values" */()...
var _ = point /* ERROR "assignment mismatch: 1 variable but 2 values" */()...

// Assignments and declarations.
func _(p Point, q Pair, one (int,), ptr *Point, m map[int]Point, n int) {
	x, y := p...
	x, y = y, x
	var s, i = q...
	var f, g any = q...
	s, i, x, y = q..., p...
	x, s, i, y = 1, q..., 2
	x = one...
	x, y = *ptr...
	x, y = m[0]...
	x, y = point()... // a comment
	x, y = (1, 2)...
	p.X, p.Y = p...
	_, _ = f, g
	if x, y := p...; x < y {
	}
	x, y = q /* ERROR "as int value" */...
	x, y = p /* ERROR "assignment mismatch: 2 variables but 1 value" */
	x, y, i = p /* ERROR "assignment mismatch: 3 variables but 2 values" */...
	x, y = p /* ERROR "assignment mismatch: 2 variables but 3 values" */..., 1
	x, y = ptr /* ERROR "is not a tuple" */...
	x = n /* ERROR "is not a tuple" */...
	x, y = two /* ERROR "multiple-value" */()...
	x, y = [ /* ERROR "is not a tuple" */]int{}...
	x, y = Point /* ERROR "Point (type) is not an expression" */...
	x, y, i, n = two /* ERROR "assignment mismatch: 4 variables but 3 values" */(), p...
	var _, _ string = q /* ERROR "as string value" */...
	const _, _ /* ERROR "missing init expr for _" */ = p /* ERROR "cannot use p... outside a list of values" */...
	_, _ = s, i
}

// Arguments.
func _(p Point, q Pair, list []int, bytes []byte, anys []any) {
	add(p...)
	four(p..., p...)
	four(1, p..., 2)
	sum(p...)
	sum(1, p..., p...)
	label(q...)
	fmt.Println(q...)
	fmt.Println(q)
	mixed(p..., bytes...)
	list = append(list, p...)
	_ = max(p...)
	_ = make([]int, p...)
	_ = complex((1.0, 2.0)...)
	var _ int = generic(q...)
	defer add(p...)
	go add(p...)
	add(p) /* ERROR "not enough arguments in call to add" */
	add(q /* ERROR "as int value" */...)
	add(p..., 1 /* ERROR "too many arguments in call to add" */)
	four(p...) /* ERROR "not enough arguments in call to four" */
	sum(q /* ERROR "as int value" */...)

	// Slices are as they were.
	sum(list...)
	sum(list...,
	)
	sum(nil...)
	fmt.Println(anys...)
	bytes = append(bytes, "text"...)
	add(list... /* ERROR "cannot use ... in call to non-variadic add" */)
	sum(1, list /* ERROR "too many arguments in call to sum" */...)
	sum(list /* ERROR "is not a tuple" */..., 1)
	label(q..., list /* ERROR "too many arguments in call to label" */...)
}

// Results.
func _(p Point) (int, int)        { return p... }
func _(p Point) (int, int, error) { return p..., nil }
func _(q Pair) (any, any)         { return q... }
func _(p Point) (int, int)        { return p /* ERROR "not enough return values" */ }
func _(p Point) Point             { return p /* ERROR "too many return values" */... }
func _(q Pair) (int, int)         { return q /* ERROR "as int value" */... }
func _(p Point)                   { return p /* ERROR "too many return values" */... }
func _(p Point) (x, y int) {
	return p...
}

// Elements.
func _(p Point, q Pair, list []int) {
	_ = []int{p..., p...}
	var _ [3]int = [...]int{0, p...}
	var _ [5]int = [...]int{2: 0, p...}
	_ = [2]int{p...}
	_ = []any{q...}
	_ = [][]int{{p...}}
	_ = &struct {
		s    string
		a, b int
	}{q..., 1}
	var _ (int, int, string, int) = (p..., q...)
	_ = [1]int{p /* ERROR "index 1 is out of bounds (>= 1)" */...}
	_ = []int{q /* ERROR "as int value" */...}
	_ = []int{list /* ERROR "is not a tuple" */...}
	_ = struct{ a int }{p /* ERROR "too many values in struct literal of type struct{a int}" */...}
	_ = struct{ a, b, c int }{p...} /* ERROR "too few values" */
	_ = struct{ a, b int }{a: p /* ERROR "cannot use p... outside a list of values" */...}
	_ = map[int]int{( /* ERROR "missing key in map literal" */ 1,)...}
}

// Ranges.
func _(points []Point, m map[Point]Pair, c chan Pair, seq func(func(Pair) bool), seq2 func(func(bool, Point) bool), array *[2]Point) {
	for i, x, y := range points... {
		_ = i + x + y
	}
	for key, name, age := range m... {
		var _ (Point, string, int) = (key, name, age)
	}
	for name, age := range c... {
		var _ Pair = (name, age)
	}
	for name, age := range seq... {
		var _ Pair = (name, age)
	}
	for ok, x, _ := range seq2... {
		_ = ok && x > 0
	}
	var i, x, y int
	for i, x, y = range array... {
	}
	_, _, _ = i, x, y
	for _, x := range points... {
		var _ int = x
	}
	for range points... {
	}
	for _, p := range points {
		_ = p.X
	}
	for _, x, unused /* ERROR "declared and not used: unused" */ := range points... {
		_ = x
	}
	for i /* ERROR "as int value" */, x = range c... {
	}
	for _, _, _, _ /* ERROR "range over points... permits only 3 iteration variables" */ = range points... {
	}
	for _, _, _ /* ERROR "range over c... permits only 2 iteration variables" */ = range c... {
	}
	for _, _, _ /* ERROR "range clause permits at most two iteration variables" */ = range points {
	}
	for _, _ = range [ /* ERROR "is not a tuple" */]int{}... {
	}
	for range len /* ERROR "is not a tuple" */(points)... {
	}
	for range func /* ERROR "it has no iteration values" */(func() bool) {}... {
	}
}

// Elsewhere there is no list of values.
func _(p Point, c chan int, in chan Point, n int) {
	c <- p /* ERROR "cannot use p... outside a list of values" */...
	n += p /* ERROR "cannot use p... outside a list of values" */...
	switch n {
	case p /* ERROR "cannot use p... outside a list of values" */...:
	}
	p /* ERROR "cannot use p... outside a list of values" */... = 1
	_ = int(p /* ERROR "too many arguments in conversion to int" */...)
}

// Inference can make a tuple with no components, and expanding it can leave a list empty.
func resultsOf[T (...any)](func() T) []T { return nil }

func _(n int) {
	nothing := resultsOf(func() {})[0]
	n = nothing..., 1
	n = nothing /* ERROR "assignment mismatch: 1 variable but 0 values" */...
	var _ = nothing /* ERROR "assignment mismatch: 1 variable but 0 values" */...
}
