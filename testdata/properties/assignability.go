// Identical underlying types are enough if at most one side has a name.
package p

type Row []int
type Column []int

func _(row Row, plain []int, count int, failure error) {
	row = plain
	plain = row
	var _ Column = row // ERROR "as Column value in variable declaration"
	var _ int64 = count // ERROR "as int64 value in variable declaration"
	row = nil
	count = nil // ERROR "cannot use nil as int value in assignment"
	var _ any = failure
	failure = any /* ERROR "interface{} does not implement error (missing method Error)" */ (nil)
}
