// Constant bounds are in order and in range, and an array must be addressable.
package p

type Name string

func _(week [7]int, list []int, name Name) {
	var _ []int = week[1:7]
	var _ Name = name[1:]
	_ = week[:8 /* ERROR "index 8 out of bounds [0:8]" */]
	_ = list[3:2 /* ERROR "invalid slice indices: 2 < 3" */]
	_ = list[1:3:2 /* ERROR "invalid slice indices: 2 < 3" */]
	_ = name[0:1:2 /* ERROR "3-index slice of string" */]
	_ = [ /* ERROR "cannot slice unaddressable value [2]int{} (value of type [2]int)" */ 2]int{}[:]
	_ = (&[2]int{})[:]
	_ = ( /* ERROR "cannot slice (&list) (value of type *[]int)" */ &list)[:]
}
