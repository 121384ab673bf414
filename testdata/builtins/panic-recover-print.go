// panic takes any value and recover gives it back. print and println take any number of values.
package p

func _(values []any) {
	var _ any = recover()
	recover(1) // ERROR "too many arguments for recover(1) (expected 0, found 1)"
	println()
	print(1, "a", values)
	print(nil /* ERROR "use of untyped nil in argument to built-in print" */)
	println(values... /* ERROR "invalid use of ... with built-in println" */)
	_ = print /* ERROR "print() (no value) used as value" */ ()
	panic() // ERROR "not enough arguments for panic() (expected 1, found 0)"
	panic(nil)
}
