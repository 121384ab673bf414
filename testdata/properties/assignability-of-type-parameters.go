// With a type parameter on one side, the other has no name and suits every type in the set.
package p

type Row []int

func _[List ~[]int, Number ~int8 | ~float32](list List, number Number) {
	list = []int{}
	list = nil
	var _ []int = list
	var _ Row = list // ERROR "as Row value in variable declaration"
	number = 100
	number = 200 // ERROR "as Number value in assignment"
	number = 0.5 // ERROR "as Number value in assignment"
	number = int8 /* ERROR "as Number value in assignment" */ (1)
}
