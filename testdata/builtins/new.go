// new takes a type, or a value to start with.
package p

func two() (int, int) { return 1, 2 }

func _(name string) {
	var _ *[]int = new([]int)
	var _ *string = new(name + "!")
	var _ *float64 = new(1.5)
	var _ *bool = new(name == "")
	var _ *int64 = new /* ERROR "as *int64 value in variable declaration" */ (1)
	_ = new(nil /* ERROR "use of untyped nil in argument to new" */)
	_ = new(1 /* ERROR "as int value in argument to new (overflows)" */ << 64)
	_ = new(two /* ERROR "in single-value context" */ ())
	_ = new(int, 1) // ERROR "too many arguments for new(int, 1) (expected 1, found 2)"
}
