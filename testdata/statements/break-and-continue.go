// break leaves an enclosing for, switch or select, and continue an enclosing for.
package p

func _() {
	break // ERROR "break not in for, switch, or select statement"
rows:
	for {
	choice:
		switch {
		case true:
			continue rows
		case false:
			break choice
		default:
			continue choice // ERROR "invalid continue label choice"
		}
		_ = func() { continue /* ERROR "continue not in for statement" */ }
	}
	for {
		break rows // ERROR "invalid break label rows"
	}
}
