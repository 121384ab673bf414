// Comparing two interfaces ends even if their terms mention them again.
package p

type Left interface{ func(interface /* ERROR "outside a type constraint" */ { Left }) }
type Right interface{ func(interface /* ERROR "outside a type constraint" */ { Right }) }

func left[T Left]()   {}
func right[T Right]() { left[T]() }
