// -experiment=tuples
package p

type Point (X, Y int)
type Vector (X, Y float64)
type Result (Value *int, Err error)
type Line (From, To Vector)
type One (Value float64)
type Entry[K comparable, V any] (Key K, Value V)
type Flag bool

func take(Vector, ...(byte, error)) {}
func two() (int, int)               { return 1, 2 }
func id[T any](x T) T               { return x }
func both[T any](x, y T)            {}

var origin = (0, 0.5)
var _ (int, float64) = origin

// Untyped constants take the types of the target's components.
func _(n int, c chan Vector, m map[Vector]Result, list []Vector) (result Vector) {
	var v Vector = (1, 2)
	v = ((1, 2))
	v, n = (3, 4), 5
	take((1, 2), (3, nil), ('a', nil))
	c <- (1, 2)
	m[(1, 2)] = (nil, nil)
	delete(m, (1, 2))
	list = append(list, (1, 2), (3, 4))
	_ = []Vector{(1, 2), 3: (3, 4)}
	_ = map[Vector]Line{(1, 2): ((1, 2), (3, 4))}
	_ = struct{ v Vector }{v: (1, 2)}
	_ = v == (1, 2)
	_ = Vector((1, 2))
	var _ (Flag, uint8) = (n > 0, 1<<n)
	var _ (any, error) = (1, nil)
	var _ (byte, int) = (256 /* ERROR "as byte value" */, 0)
	var _ Point = (1.5 /* ERROR "as int value" */, 2)
	var _ Point = (nil /* ERROR "cannot use nil as int value in tuple literal" */, 2)
	v = ( /* ERROR "as Vector value" */ n, 2)
	v = ( /* ERROR "as Vector value" */ 1,)
	return (1, 2)
}

// Otherwise they take their default types.
func _(n int) {
	t := (1, 2.0, 'a', "s", 1i, n > 0, (1,))
	var _ (int, float64, rune, string, complex128, bool, (int,)) = t
	u := (1, 2)
	var _ Vector = u /* ERROR "as Vector value" */
	var _ any = (1, 2)
	_ = (1, 2)
	var _ (int, string) = id((1, ""))
	_ = id[Vector]((1, 2))
	_ = (1, 2) == (1, 2)
	_ = (1, nil /* ERROR "use of untyped nil in tuple literal" */)
	var _ any = (nil /* ERROR "use of untyped nil in tuple literal" */, 1)
	_ = (1 /* ERROR "as int value" */ << 70, 1)
	_ = (two /* ERROR "multiple-value" */(), 1)
	_ = (take /* ERROR "take((1, 2)) (no value) used as value or type" */((1, 2)), 1)
	_ = (id /* ERROR "cannot use generic function id without instantiation" */, 1)
	_ = (_ /* ERROR "cannot use _ as value or type" */, 1)
	( /* ERROR "(1, 2) (value of type (int, int)) is not used" */ 1, 2)
	( /* ERROR "cannot assign" */ n, n) = (1, 2)
	unused /* ERROR "declared and not used: unused" */ := (1, 2)
}

// Constructors.
func _(n int, p Point) {
	var _ Point = Point(1, n)
	_ = Vector(1, 2)
	_ = Result(nil, nil)
	_ = Line((1, 2), Vector(Y: 1))
	_ = Line(To: (1, 2))
	_ = Point(Y: 1, X: 2)
	_ = Entry[string, float64]("pi", 3)
	_ = Entry[string, int](Key: "k")
	_ = One(1)
	_ = One(Value: 1)
	_ = One(One(1))
	_ = (int, string)(1, "")
	_ = (A, B int)(B: 1)
	_ = Point(p...)
	_ = Point(1) /* ERROR "not enough values" */
	_ = Point() /* ERROR "not enough values" */
	_ = Point(1, 2, 3 /* ERROR "too many values" */)
	_ = Point(1, "" /* ERROR "as int value in tuple value" */)
	_ = Vector(n /* ERROR "as float64 value in tuple value" */, 1)
	_ = Vector(p /* ERROR "cannot convert" */)
	_ = Point(X: "" /* ERROR "as int value in tuple value" */)
	_ = Point(Z /* ERROR "unknown component Z in value of tuple type Point" */: 1)
	_ = Point(X: 1, X /* ERROR "duplicate component X in tuple value" */: 2)
	_ = Point(X: 1, 2 /* ERROR "mixture of name:value and value arguments in tuple value" */)
	_ = (int, int)(X /* ERROR "unknown component X in value of tuple type (int, int)" */: 1)
	_ = Entry /* ERROR "cannot use generic type Entry without instantiation" */("k", 1)
	_ = Point /* ERROR "invalid composite literal type Point" */{1, 2}
	_ = id(x /* ERROR "only the components of a tuple type can be given by name" */: 1)
	_ = int(X /* ERROR "only the components of a tuple type can be given by name" */: 1)
	_ = len(X /* ERROR "only the components of a tuple type can be given by name" */: "")
	_ = Point([]int{}... /* ERROR "cannot use ... with []int{}: it is not a tuple" */)
	Point /* ERROR "Point(1, 2) (value of tuple type Point) is not used" */(1, 2)
}
