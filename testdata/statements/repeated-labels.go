// If a label is repeated, the nearest statement with that label is the one meant.
package p

func _() {
rows:
	for {
	rows /* ERROR "label rows already declared" */ :
		switch {
		case true:
			break rows
		default:
			continue rows // ERROR "invalid continue label rows"
		}
	}
}
