// Untyped constants are exact, however large or small, until they are given a type.
package p

const avogadro = 602214076000000000000000

var _ [avogadro / 1e23 * 1e8]int = [602214076]int{}
var _ [1 / 3.0 * 3]int = [1]int{}
var _ [7 / 2]int = [3]int{}
var _ [-7 % 4 * -1]int = [3]int{}
var _ [1 << 300 >> 298]int = [4]int{}

var _ = avogadro // ERROR "as int value in variable declaration (overflows)"
const _ = 1 << 511 * /* ERROR "constant multiplication overflow" */ 2
