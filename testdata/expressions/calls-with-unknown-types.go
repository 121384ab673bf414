// A wrong count is reported even if a type in the signature is unknown.
package p

func store(items []absent /* ERROR "undefined: absent" */) {}

func _() { store() /* ERROR "not enough arguments in call to store" */ }
func _() ([]absent /* ERROR "undefined: absent" */, int) { return 1 /* ERROR "not enough return values" */ }
