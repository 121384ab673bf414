// Map keys must be comparable.
package p

type _ map[*int]bool
type _ map[any]bool
type _ map[[2]struct{ name string }]bool
type _ map[[ /* ERROR "invalid map key type []int" */]int]bool
type _ map[struct /* ERROR "invalid map key type struct{run func()}" */ { run func() }]bool
type _[Key any] map[Key /* ERROR "invalid map key type Key (missing comparable constraint)" */]bool
type _[Key comparable] map[Key]bool
