// An index is an integer, and a constant one is in range wherever the length is known.
package p

func _(week [7]int, ref *[7]int, list []int, ages map[string]int, ratio float64) {
	_ = week[6.0]
	_ = week[7 /* ERROR "index 7 out of bounds [0:7]" */]
	_ = ref[7 /* ERROR "index 7 out of bounds [0:7]" */]
	_ = "abc"[3 /* ERROR "index 3 out of bounds [0:3]" */]
	_ = list[100]
	_ = list[- /* ERROR "must not be negative" */ 1]
	_ = list[ratio /* ERROR "must be integer" */]
	_ = ages[0 /* ERROR "as string value in map index" */]
	_, _ = ages["a"]
	_, _ = list /* ERROR "assignment mismatch: 2 variables but 1 value" */ [0]
	_ = ratio /* ERROR "cannot index ratio (variable of type float64)" */ [0]
	_ = list[ratio /* ERROR "must be integer" */, ratio /* ERROR "more than one index" */]
}
