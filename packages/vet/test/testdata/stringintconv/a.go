package stringintconv

import "time"

type Name string
type Letter rune

func _[T rune | ~int64](i int, b byte, l Letter, d time.Duration, t T) {
	_ = string(i)  // want "^conversion from int to string yields a string of one rune, not a string of digits$"
	_ = string(65) // want "from untyped int to"
	_ = Name(d)    // want `from Duration \(int64\) to Name \(string\)`
	_ = string(t)  // want `from int64 \(in T\) to`
	_, _, _ = string(b), string(l), string('a'+1)
}
