package main

import (
	"fmt"

	"example.com/draw/shapes"
)

func main() {
	wheel := shapes.Circle{Radius: 2}
	fmt.Println("größe 😀", wheel.Area())
}
