// -lang=go1.17
package p

import "slices"

type List[Item /* ERROR "type parameter requires go1.18 or later" */ interface{}] []Item
type Number interface{ int /* ERROR "embedding interface element int | float64 requires go1.18 or later" */ | float64 }

var _ any // ERROR "predeclared any requires go1.18 or later"
var _ = slices.Contains( /* ERROR "implicit function instantiation requires go1.18 or later" */ []int{}, 1)
