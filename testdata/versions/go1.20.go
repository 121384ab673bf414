// -lang=go1.20
package p

var _ = max /* ERROR "built-in max requires go1.21 or later" */ (1, 2)

func _(list []int) { clear /* ERROR "clear requires go1.21 or later" */ (list) }
