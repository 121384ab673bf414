// Only calls and receives stand alone, and not the calls that do nothing but give a value.
package p

func _(count int, list []int, done chan bool, run func() int) {
	run()
	(<-done)
	copy(list, list)
	count /* ERROR "count + 1 (value of type int) is not used" */ + 1
	run // ERROR "run (variable of type func() int) is not used"
	len /* ERROR "len(list) (value of type int) is not used" */ (list)
	append /* ERROR "append(list, 1) (value of type []int) is not used" */ (list, 1)
	int64 /* ERROR "int64(count) (value of type int64) is not used" */ (count)
}
