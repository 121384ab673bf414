package shapes

import "math"

type Circle struct{ Radius float64 }

// Area is how much the circle covers.
func (c Circle) Area() float64 { return math.Pi * c.Radius * c.Radius }
