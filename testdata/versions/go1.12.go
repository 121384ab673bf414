// -lang=go1.12
package p

const _ = 0b11 // ERROR "binary literal requires go1.13 or later"
const _ = 0o17 // ERROR "0o/0O-style octal literal requires go1.13 or later"
const _ = 1_000 // ERROR "underscore in numeric literal requires go1.13 or later"
const _ = 0x1p4 // ERROR "hexadecimal floating-point literal requires go1.13 or later"

func _(signed int) int { return 1 << signed /* ERROR "requires go1.13 or later" */ }
