// -lang=go1.25
package p

var _ = new /* ERROR "new(1) requires go1.26 or later" */ (1)
