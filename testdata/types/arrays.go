// The length of an array is a non-negative integer constant, and part of its type.
package p

var size = 3

type (
	_ [2.0]int
	_ ['a']int
	_ [2.5 /* ERROR "must be integer" */]int
	_ [- /* ERROR "invalid array length -1 (untyped int constant)" */ 1]int
	_ [float64 /* ERROR "must be integer" */ (2)]int
	_ [size /* ERROR "invalid array length size" */]int
	_ [size /* ERROR "must be constant" */ + 1]int
	_ [missing /* ERROR "undefined array length missing or missing type constraint" */]int
)

var _ [2]int = [ /* ERROR "as [2]int value in variable declaration" */ 3]int{}
var _ [... /* ERROR "invalid use of [...] array (outside a composite literal)" */]int
