// fallthrough ends a clause of an expression switch, other than the last.
package p

func _(day int, value any) {
	switch day {
	case 1:
		fallthrough
	case 2:
		if day > 0 {
			fallthrough // ERROR "fallthrough statement out of place"
		}
	default:
		fallthrough // ERROR "cannot fallthrough final case in switch"
	}
	switch value.(type) {
	case int:
		fallthrough // ERROR "cannot fallthrough in type switch"
	default:
	}
}
