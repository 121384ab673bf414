// Variables and composite literals have addresses.
package p

const limit = 1

func pair() [2]int { return [2]int{} }

func _(list []int, ages map[string]int, text string) {
	_ = &list[0]
	_ = &([]int{})
	_ = &limit // ERROR "cannot take address of limit (untyped int constant 1)"
	_ = &ages /* ERROR `cannot take address of ages["a"] (map index expression of type int)` */ ["a"]
	_ = &text /* ERROR "cannot take address of text[0] (value of type byte)" */ [0]
	_ = &pair /* ERROR "cannot take address of pair()[0] (value of type int)" */ ()[0]
	_ = *text // ERROR "cannot indirect text (variable of type string)"
	_ = *nil // ERROR "cannot indirect nil"
}
