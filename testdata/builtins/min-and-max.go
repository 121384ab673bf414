// min and max take one or more operands of one ordered type. Constants stay constant.
package p

func _(count int, ratio float64, counts []int) {
	var _ [max(1, 3.0, 2)]int = [3]int{}
	const _ = min("a", "b")
	var _ float64 = min(ratio, 1)
	_ = min(count, ratio /* ERROR "mismatched types int (previous argument) and float64 (type of ratio)" */)
	_ = max(count, 0.5 /* ERROR "0.5 (untyped float constant) truncated to int" */)
	_ = max(true /* ERROR "true (untyped bool constant) cannot be ordered" */, false)
	_ = max(counts... /* ERROR "invalid use of ... with built-in max" */)
	_ = min() // ERROR "not enough arguments for min() (expected 1, found 0)"
}
