// A cycle that an earlier declaration leads into is reported where it was entered.
package p

type Handle *Inner
type Outer [1]Inner
type Inner /* ERROR "invalid recursive type Inner" */ [1]Outer
