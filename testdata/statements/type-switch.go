// In a clause with one type the variable has that type. In any other it has the operand's.
package p

func _(value any, failure error, count int) {
	switch found := value.(type) {
	case int:
		var _ *int = &found
	case string, nil:
		var _ *any = &found
	case int /* ERROR "duplicate case int in type switch" */ :
	case count /* ERROR "count (parameter) is not a type" */ :
	}
	switch idle /* ERROR "idle declared and not used" */ := failure.(type) {
	case string /* ERROR "impossible type switch case: string" */ :
	}
	switch count /* ERROR "count (variable of type int) is not an interface" */ .(type) {
	}
}
