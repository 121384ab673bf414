// A constant index must be within the shortest array of the set.
package p

func _[Row [2]int | [4]int | []int](row Row) {
	_ = row[1]
	_ = row[2 /* ERROR "index 2 out of bounds [0:2]" */]
}
