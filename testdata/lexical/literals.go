// Each kind of literal is an untyped constant with an exact value.
package p

var _ [0b101 + 0o17 + 017 + 0xF + 1_000]int = [1050]int{}
var _ [0x1p4 + 1e1 + 2.]int = [28]int{}
var _ ['a' + '\n' + '\x01' + '\001' + '\u0001']int = [110]int{}
var _ [imag(017i)]int = [17]int{} // an imaginary literal is decimal even with a leading zero

// A string is bytes: an escape gives one byte or the UTF-8 of one code point.
var _ [len("\xe9") + len("\u00e9") + len(`\n`)]int = [5]int{}

var _ bool = 'a' // ERROR "as bool value in variable declaration"
var _ bool = 0x10 // ERROR "as bool value in variable declaration"
var _ bool = 2i // ERROR "as bool value in variable declaration"
