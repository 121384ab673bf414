// Types, packages, built-ins and calls without a result are not values.
package p

import "os"

func nothing()        {}
func two() (int, int) { return 1, 2 }

var _ = int // ERROR "int (type) is not an expression"
var _ = os.Args
var _ = os // ERROR "use of package os not in selector"
var _ = cap // ERROR "cap (built-in) must be called"
var _ = nothing /* ERROR "nothing() (no value) used as value" */ ()
var _ = two /* ERROR "in single-value context" */ () + 1
var _ = unheard // ERROR "undefined: unheard"
var _ nothing // ERROR "nothing (function) is not a type"
