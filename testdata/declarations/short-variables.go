// := declares at least one new name, and assigns to those already declared in the same block.
package p

func _(size int) {
	size, label := 1, "a"
	size, label := /* ERROR "no new variables on left side of :=" */ 2, "b"
	size, extra := "big" /* ERROR "as int value in multiple assignment" */, 0
	twin, twin /* ERROR "twin repeated on left side of :=" */ := 1, 2
	_ := /* ERROR "no new variables on left side of :=" */ 1
	_, _, _ = label, extra, twin
}
