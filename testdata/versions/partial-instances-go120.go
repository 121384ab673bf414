// -lang=go1.20
package p

func convert[From, To any](From) (to To) { return }
func apply[Item any](func(Item) Item)    {}

func _() { apply(convert /* ERROR "implicitly instantiated function as argument requires go1.21 or later" */ /* ERROR "cannot infer To (declared at" */ [int]) }
