// A constant converted to a basic type stays constant, so it must fit.
package p

const _ = uint8(255)
const _ = uint8(256 /* ERROR "constant 256 overflows uint8" */)
const _ = int(1.5 /* ERROR "cannot convert 1.5 (untyped float constant) to type int" */)
const _ = bool(1 /* ERROR "cannot convert 1 (untyped int constant) to type bool" */)
const _ = [ /* ERROR "is not constant" */]byte("a")

var _ [len(string(rune(0x4E16)))]int = [3]int{}
var _ [int(float32(1<<24 + 1))]struct{} = [1 << 24]struct{}{}
