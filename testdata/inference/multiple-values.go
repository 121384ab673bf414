// The results of one call infer as separate arguments do.
package p

func must[Value any](value Value, _ error) Value { return value }
func all[Value any](values ...Value) []Value     { return values }
func load() (string, error)                      { return "", nil }
func bounds() (int, int)                         { return 0, 0 }

var _ string = must(load())
var _ []int = all(bounds())
var _ = all(load /* ERROR "type error of load() does not match inferred type string for Value" */ ())
var _ = all /* ERROR "in call to all, cannot infer Value (declared at" */ ()
