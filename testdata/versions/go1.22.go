// -lang=go1.22
package p

type List[Item /* ERROR "generic type alias requires go1.23 or later" */ any] = []Item

func _(ticks func(func() bool)) {
	for range ticks /* ERROR "bool)): requires go1.23 or later" */ {
	}
}
