// Arguments match parameters in number and type.
package p

func move(x, y int)         {}
func log(string, ...any)    {}
func origin() (int, int)    { return 0, 0 }
func entry() (string, bool) { return "", false }

func _(values []any, words []string) {
	move(1) // ERROR "not enough arguments in call to move"
	move(1, 2, 3 /* ERROR "too many arguments in call to move" */)
	move(1, "2" /* ERROR "as int value in argument to move" */)
	values /* ERROR "cannot call values (variable of type []any): []any is not a function" */ ()

	// The results of a call can be the arguments, if it is the only one.
	move(origin())
	log(entry())
	move(entry /* ERROR "as int value in argument to move" */ /* ERROR "as int value in argument to move" */ ())
	log("at", origin /* ERROR "in single-value context" */ ())

	// A slice can stand for the variadic arguments.
	log("a", values...)
	log("a", nil...)
	log("a", words /* ERROR "as []any value in argument to log" */ ...)
	log("a", 1, values /* ERROR "too many arguments in call to log" */ ...)
	move(values... /* ERROR "cannot use ... in call to non-variadic move" */)
}
