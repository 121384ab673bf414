// A constant has a basic type, and a value that is known without running anything.
package p

var variable = 1

const _ = variable // ERROR "variable (variable of type int) is not constant"
const _ = len([4]int{})
const _ = len /* ERROR "len([]int{}) (value of type int) is not constant" */ ([]int{})
const _ * /* ERROR "invalid constant type *int" */ int = nil
const _ = "abc" /* ERROR `"abc"[0] (value of type byte) is not constant` */ [0]
const _, alone /* ERROR "missing init expr for alone" */ = 1
const _ = 1, 2 // ERROR "extra init expr 2"
