// Parameters and results share one scope. Their names are no part of the type, but being variadic is.
package p

func _(left, left /* ERROR "left redeclared in this block" */ int) {}
func _(size int) (size /* ERROR "size redeclared in this block" */ int) { return /* ERROR "result parameter size not in scope at return" */ }
func _(int int) int { return int }

func join(separator string, parts ...string) { var _ []string = parts }

var _ func(string, ...string) = join
var _ func(string, []string) = join // ERROR "as func(string, []string) value in variable declaration"
