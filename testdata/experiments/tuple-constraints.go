// -experiment=tuples
package p

import "fmt"

type Point (X, Y int)
type Text string

func (Text) String() string

func pair[T (comparable, any)]()           {}
func one[T (any,)]()                       {}
func terms[T (~int | ~string, fmt.Stringer)]() {}
func exact[T (int, []byte)]()              {}
func nested[T ((comparable, any), any)]()  {}
func keyed[T (K, any), K comparable]() (k K) { return }
func twins[T (E, E), E any]()              {}
func slices[T ([]E, E), E any]() (e E)     { return }
func all[T (...any)]()                     {}
func keys[T (...comparable)]()             {}
func headed[T (string, ...~int)]()         {}
func uniform[T (...E), E any]() (e E)      { return }
func _[T (... /* ERROR "can only use ... with the final component of a tuple constraint" */ any, int)]()                  {}
func _[T (... /* ERROR "can only use ... with the final component of a tuple constraint" */ any, ...any)]()               {}
func _[T (missing /* ERROR "undefined: missing" */, any)]()                 {}

func _() {
	pair[(int, func())]()
	pair[Point]()
	pair[(A any, B []int)]()
	pair[( /* ERROR "component 1: []int does not satisfy comparable" */[]int, int)]()
	pair[( /* ERROR "it has 1 component, want 2 components" */ int,)]()
	pair[( /* ERROR "it has 3 components, want 2 components" */ int, int, int)]()
	pair[int /* ERROR "is not a tuple" */]()
	pair[any /* ERROR "is not a tuple" */]()
	pair[struct /* ERROR "is not a tuple" */{ a, b int }]()
	pair[* /* ERROR "is not a tuple" */ Point]()
	one[(int,)]()
	one[( /* ERROR "int does not satisfy (any,) (int is not a tuple)" */ int)]()
	terms[(Text, Text)]()
	terms[( /* ERROR "component 1: bool does not satisfy ~int" */ bool, Text)]()
	terms[( /* ERROR "component 2: int does not satisfy fmt.Stringer" */ int, int)]()
	exact[(int, []byte)]()
	exact[( /* ERROR "component 1: int8 does not satisfy int" */ int8, []byte)]()
	nested[(Point, int)]()
	nested[( /* ERROR "component 1" */ int, int)]()
	nested[( /* ERROR "component 1: func() does not satisfy comparable" */(func(), int), int)]()

	var _ string = keyed[(string, int)]()
	var _ int = keyed[Point]()
	keyed[(string, int), string]()
	keyed[( /* ERROR "component 1: string is not int" */ string, int), int]()
	keyed[( /* ERROR "component 1: string is not any" */ string, int), any]()
	keyed /* ERROR "[]int does not satisfy comparable" */[([]int, int)]()
	twins[Point]()
	twins /* ERROR "does not satisfy" */[(int, string)]()
	var _ byte = slices[([]byte, byte)]()

	all[(int,)]()
	all[(int, string, func())]()
	all[int /* ERROR "int does not satisfy (...any) (int is not a tuple)" */]()
	keys[(int, string, Point)]()
	keys[( /* ERROR "component 3: func() does not satisfy comparable" */ int, string, func())]()
	headed[(string,)]()
	headed[(string, int, int)]()
	headed[( /* ERROR "component 1: int does not satisfy string" */ int, int)]()
	headed[( /* ERROR "component 3: bool does not satisfy ~int" */ string, int, bool)]()
	var _ int = uniform[(int, int, int)]()
	uniform /* ERROR "does not satisfy" */[(int, string)]()
}

// A type parameter satisfies a constraint that is no narrower than its own.
func _[P (comparable, any), Q (any, any), R (...comparable), S (string, int, ...int), A any, K comparable, U ~(int, int)]() {
	pair[P]()
	pair[Q /* ERROR "component 1: a type constrained by any does not satisfy comparable" */]()
	pair[R /* ERROR "it has at least 0 components, want 2 components" */]()
	pair[A /* ERROR "A does not satisfy (comparable, any) (A is not a tuple)" */]()
	pair[U]()
	pair[(K, A)]()
	pair[( /* ERROR "component 1: A does not satisfy comparable" */ A, K)]()
	all[P]()
	all[R]()
	keys[R]()
	keys[P /* ERROR "component 2: a type constrained by any does not satisfy comparable" */]()
	headed[S]()
	headed[R /* ERROR "it has at least 0 components, want at least 1 component" */]()
}

// In a type declaration a comma marks the list.
const a, b = 1, 2

type Array [max(a, b)]int
type Table[Row (comparable, any),] struct{ rows []Row }
type Index[Row (K, any), K comparable] map[K]Row
type Rows[Row (...any)] []Row
type Alias[Row (any, any),] = []Row
type Length[Row /* ERROR "undefined: Row" */ (a, b)] struct{}

func (t Table[Row]) first() Row { return t.rows[0] }

var (
	_ [2]int = Array{}
	_ int    = Table[Point]{}.rows[0].X
	_ Table[( /* ERROR "component 1: func() does not satisfy comparable" */ func(), int)]
	_ Index[(string, int), string]
	_ Index[( /* ERROR "component 1: string is not int" */ string, int), int]
	_ Rows[(int, int, int)]
	_ Rows[int /* ERROR "int does not satisfy (...any) (int is not a tuple)" */]
	_ Alias[Point]
)

// Parentheses around a tuple constraint change nothing.
func parenthesised[T ((any, any))](T) {}

func _() {
	parenthesised(1, "")
	parenthesised(1) /* ERROR "not enough arguments in call to parenthesised" */
}
