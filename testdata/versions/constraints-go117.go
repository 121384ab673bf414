// -lang=go1.17
package p

// The union is an error, and then constrains nothing.
func use[Value /* ERROR "type parameter requires go1.18 or later" */ int /* ERROR "embedding interface element int | string requires go1.18 or later" */ | string]() {}

var _ = use[ /* ERROR "function instantiation requires go1.18 or later" */ bool]
