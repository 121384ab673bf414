// A type parameter has the methods that its constraint lists, and no fields.
package p

type User struct{ name string }

func (User) greet() {}

func _[Exact User, Greeter interface{ greet() }](exact Exact, greeter Greeter) {
	greeter.greet()
	Greeter.greet(greeter)
	exact.greet /* ERROR "exact.greet undefined (type Exact has no field or method greet)" */ ()
	_ = exact.name // ERROR "exact.name undefined (type Exact has no field or method name)"
	(&greeter).greet /* ERROR "type *Greeter is pointer to type parameter, not type parameter" */ ()
}
