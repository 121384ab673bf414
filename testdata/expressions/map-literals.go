// Every element has a key, and constant keys differ.
package p

var name = "a"

var _ = map[string]int{name: 1, name: 2}
var _ = map[string]int{"ab": 1, "a" /* ERROR `duplicate key "ab" in map literal` */ + "b": 2}
var _ = map[string]int{1 /* ERROR "missing key in map literal" */ }
var _ = map[any]int{1: 1, int8(1): 2, 1.0: 3}
var _ = map[any]int{1: 1, int /* ERROR "duplicate key 1 in map literal" */ (1): 2}
