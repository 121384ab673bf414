package composites

import (
	"composites/lib"
	"image"
	"image/color"
)

type Own lib.Pair
type Alias = lib.Pair

var (
	_ = lib.Pair{1, 2}      // want `^composites/lib.Pair struct literal uses unkeyed fields$`
	_ = []*lib.Pair{{1, 2}} // want `^\*composites/lib.Pair struct`
	_ = Alias{1, 2}         // want "composites.Alias struct"
	_ = lib.Box[int]{1}     // want `Box\[int\] struct`
	_ = lib.Pair{X: 1}
	_ = lib.Pair{}
	_ = Own{1, 2}
	_ = lib.Anonymous{1}
	_ = image.Point{1, 2}
	_ = color.NRGBA64{1, 2, 3, 4}
)

func _[T lib.Pair, U ~struct{ X int }]() {
	_ = T{1, 2} // want "^T struct"
	_ = U{1}
}
