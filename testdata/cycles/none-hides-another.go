package p

// The first cycle must not hide the second.
type Ring /* ERROR "invalid recursive type: Ring refers to itself" */ struct{ ring Ring }
type Chain /* ERROR "invalid recursive type: Chain refers to itself" */ struct {
	ring  Ring
	chain Chain
}
