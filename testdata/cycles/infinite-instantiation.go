// A generic function may call itself, but not with ever larger types.
package p

func swap[A, B any]() { swap[B, A]() }
func reset[A any]()   { reset[[]int]() }
func wrap[A /* ERROR "instantiation cycle" */ any](a A) { wrap(&a) }
