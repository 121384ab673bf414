// -experiment=tuples
package p

// As in Go, endless instantiation is looked for only in a package without other errors.
func grow[T /* ERROR "instantiation cycle:" */ any]() { grow[(T, T)]() }

// A component's constraint may hold the parameter itself.
func _[T (int, [1]T)](x T) bool { return x == x }
