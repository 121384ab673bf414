// Each case is compared with the tag, or with true, and constant cases differ.
package p

func _(day int, list []int, value any) {
	switch day {
	case 1, 2:
	case 1 /* ERROR "in expression switch" */ + 1:
	case "3" /* ERROR `cannot convert "3" (untyped string constant) to type int` */ :
	default:
	default /* ERROR "multiple defaults (first at" */ :
	}
	switch {
	case day > 1:
	case day /* ERROR "mismatched types int and bool" */ :
	}
	switch list {
	case nil:
	}
	switch value {
	case 1, int8(1), "1":
	}
	switch nil /* ERROR "use of untyped nil in switch expression" */ {
	}
}
