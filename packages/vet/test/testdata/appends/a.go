package appends

func pair() ([]int, int) { return nil, 0 }

func _(list []int) {
	_ = append(list)   // want "append with no values"
	_ = (append)(list) // want "append with no values"
	_ = append(list, list...)
	_ = append(pair())

	append := func([]int) {}
	append(list)
}
