// Every step of a typed constant expression must fit its type.
package p

const level uint8 = 200

const _ = level + 55
const _ = level /* ERROR "overflows uint8" */ + 56
const _ = level /* ERROR "overflows uint8" */ * 2 / 4
const _ = - /* ERROR "overflows uint8" */ level
const _ = level / 300 // ERROR "300 (untyped int constant) overflows uint8"

var _ [^level]int = [55]int{}
var _ [-^int8(4)]int = [5]int{}

var _ int = level // ERROR "as int value in variable declaration"
