// Both operands have one type, on which the operator is defined.
package p

func _(count int, wide int64, ratio float64, text string, flag bool) {
	_ = count /* ERROR "count + wide (mismatched types int and int64)" */ + wide
	_ = count * 2.0
	_ = count * 2.5 // ERROR "2.5 (untyped float constant) truncated to int"
	_ = ratio /* ERROR "operator % not defined on ratio (variable of type float64)" */ % 2
	_ = text + "s"
	_ = text /* ERROR "operator - not defined on text (variable of type string)" */ - "s"
	_ = text /* ERROR "mismatched types string and untyped int" */ + 1
	_ = flag /* ERROR "operator & not defined on flag (variable of type bool)" */ & flag
	_ = count /* ERROR "operator && not defined on count (variable of type int)" */ && count
	_ = ^ratio // ERROR "operator ^ not defined on ratio (variable of type float64)"
	_ = !count // ERROR "operator ! not defined on count (variable of type int)"
	_ = -text // ERROR "operator - not defined on text (variable of type string)"
}
