// One operand is assignable to the other's type, and that type is comparable, or ordered for < and its kin.
package p

type Job struct{ run func() }
type Truth bool

func _(list []int, job Job, value any, failure error, wave complex64, count int) {
	var _ Truth = count < 1
	_ = list == nil
	_ = list /* ERROR "list == list (slice can only be compared to nil)" */ == list
	_ = job /* ERROR "job == job (struct containing func() cannot be compared)" */ == job
	_ = value == count
	_ = value == list // ERROR "value == list (slice can only be compared to nil)"
	_ = failure == count // ERROR "mismatched types error and int"
	_ = wave /* ERROR "wave < wave (operator < not defined on complex64)" */ < wave
	_ = count == nil // ERROR "mismatched types int and untyped nil"
	_ = nil == nil // ERROR "nil == nil (operator == not defined on untyped nil)"
}
