// A variable has the type that is written, or else the type of its value.
package p

func pair() (int, string) { return 0, "" }

var number, text = pair()
var _ *string = &text
var _, _ int = pair /* ERROR "as int value in multiple assignment" */ ()
var _ = pair /* ERROR "in single-value context" */ ()
var _, _, _ = pair /* ERROR "assignment mismatch: 3 variables but pair returns 2 values" */ ()
var _, _ = 1, 2, 3 // ERROR "extra init expr 3"
var _, _, last /* ERROR "missing init expr for last" */ = 1, 2
