package p

// Invalid in either field order, and reported once, at the earliest declaration.
type Left /* ERROR "invalid recursive type Left" */ struct {
	next *Right
	self Right
}
type Right Left

type Up /* ERROR "invalid recursive type Up" */ struct {
	self Down
	next *Down
}
type Down Up
