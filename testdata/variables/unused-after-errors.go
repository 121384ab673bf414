// A variable is unused even if its value is wrong.
package p

func _() {
	lost /* ERROR "declared and not used: lost" */ := absent // ERROR "undefined: absent"
	left /* ERROR "declared and not used: left" */, right /* ERROR "declared and not used: right" */ := 1 // ERROR "assignment mismatch: 2 variables but 1 value"
}
