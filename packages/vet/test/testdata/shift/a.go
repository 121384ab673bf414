package shift

const wide = false

func _[N int8 | int64](small uint8, word int, n N) {
	_ = small << 8 // want `small \(8 bits\) too small for shift of 8`
	word >>= 64    // want "64 bits"
	_ = n << 8     // want "may be 8 bits"
	_ = small << 7
	_ = ^uint32(0) >> 32
	if wide {
		_ = small << 8
	} else {
		_ = small << 9 // want "shift of 9"
	}
	switch 4 {
	case 8:
		_ = small << 8
	}
}
