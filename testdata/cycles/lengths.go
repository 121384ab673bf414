// An array length may not need the type that it is part of.
package p

import "unsafe"

type Block /* ERROR "invalid recursive type: Block refers to itself" */ [len(Block{})]byte
type Padded /* ERROR "invalid recursive type: Padded refers to itself" */ struct{ pad [unsafe.Sizeof(Padded{})]byte }

var buffer /* ERROR "initialization cycle: buffer refers to itself" */ [len(buffer)]byte

const width /* ERROR "initialization cycle for width" */ = len(row)

var row [width]int

const echo /* ERROR "initialization cycle: echo refers to itself" */ = echo
