// A generic function is instantiated wherever it is assigned.
package p

func identity[Item any](item Item) Item { return item }

type Step func(int) int

func _(steps chan Step, step Step) {
	step = identity
	steps <- identity
	_ = Step(identity)
	_ = []Step{identity}
	_ = map[string]Step{"same": identity}
	_ = struct{ step Step }{step: identity}
	_ = []func(int) bool{identity /* ERROR "inferred type func(item int) int for func(item Item) Item does not match type func(int) bool of array or slice literal" */ }
}
