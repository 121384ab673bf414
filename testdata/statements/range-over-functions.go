// An iterator takes one function, which has at most two parameters and returns a bool.
package p

import "iter"

func _(names iter.Seq[string], ages iter.Seq2[string, int], ticks func(func() bool)) {
	for name, age := range ages {
		_, _ = name+"", age+1
	}
	for range ticks {
	}
	for _, _ /* ERROR "permits only one iteration variable" */ = range names {
	}
	for _ /* ERROR "bool)) permits no iteration variables" */ = range ticks {
	}
}

func _(plain func(), silent func(func(int)), wide func(func(a, b, c int) bool)) {
	for range plain /* ERROR "func must be func(yield func(...) bool): wrong argument count" */ {
	}
	for range silent /* ERROR "yield func does not return bool" */ {
	}
	for range wide /* ERROR "func must be func(yield func(...) bool): yield func has too many parameters" */ {
	}
}
