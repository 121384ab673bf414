// The left side is addressable, a map element, or blank, and there is a value for each.
package p

type Spot struct{ x int }

const limit = 1

func _(a, b int, text string, spots map[string]Spot, refs map[string]*Spot) {
	a, b = b, a
	a, b = 1 // ERROR "assignment mismatch: 2 variables but 1 value"
	a = 1 /* ERROR "assignment mismatch: 1 variable but 2 values" */, 2
	limit /* ERROR "neither addressable nor a map index expression" */ = 2
	text /* ERROR "neither addressable nor a map index expression" */ [0] = 'a'
	spots["a"] = Spot{}
	spots /* ERROR `cannot assign to struct field spots["a"].x in map` */ ["a"].x = 1
	refs["a"].x++
	text += "s"
	text /* ERROR "text++ (non-numeric type string)" */ ++
	a, b += /* ERROR "assignment operation += requires single-valued expressions" */ 1, 2
}
