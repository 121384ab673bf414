// The call must be one that could stand alone.
package p

func _(run func() error, list []int) {
	go run()
	defer clear(list)
	defer recover()
	go cap /* ERROR "go discards result of cap(list) (value of type int)" */ (list)
	defer error /* ERROR "value of interface type error" */ (nil)
}
