// The length of a constant string is constant, and so is an array's unless finding the array calls or receives.
package p

func _(week *[7]int, load func() [7]int, weeks chan [7]int, ages map[string]int) {
	const _ = len("abc") + len(week) + cap(*week)
	const _ = len /* ERROR "len(load()) (value of type int) is not constant" */ (load())
	const _ = len /* ERROR "len(<-weeks) (value of type int) is not constant" */ (<-weeks)
	_, _ = len(ages), cap(weeks)
	_ = cap(ages /* ERROR "for built-in cap" */)
	_ = len(7 /* ERROR "7 (untyped int constant) for built-in len" */)
}
