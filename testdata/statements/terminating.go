// A function with results ends in a statement that control cannot leave.
package p

func _() int { panic("stop") }
func _() int { for {} }
func _() int { select {} }
func _() int { again: goto again }
func _() int { if true { return 1 } else { return 2 } }
func _() int { switch { case true: fallthrough; default: return 1 } }
func _() int { for { switch { default: break } } }

func _() int { if true { return 1 } } // ERROR "missing return"
func _() int { for true {} } // ERROR "missing return"
func _() int { for { break } } // ERROR "missing return"
func _() int { outer: for { for { break outer } } } // ERROR "missing return"
func _() int { switch { case true: return 1 } } // ERROR "missing return"
func _(panic func(any)) int { panic("stop") } // ERROR "missing return"
