// A method's signature may not need the method.
package p

import "unsafe"

type Meter int

func (Meter) read /* ERROR "invalid cycle in declaration: read refers to itself" */ () [unsafe.Sizeof(Meter /* ERROR "illegal cycle in method declaration" */ .read)]byte
