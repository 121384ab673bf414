// Lengths and indices are exact up to the largest int.
package p

var huge [1<<53 + 1]struct{}

var _ = huge[1<<53]
var _ = huge[1 /* ERROR "index 9007199254740993 out of bounds [0:9007199254740993]" */ <<53+1]
var _ = huge[1<<53+1 : 1 /* ERROR "invalid slice indices: 9007199254740992 < 9007199254740993" */ <<53]
var _ = make([]bool, 1 /* ERROR "length and capacity swapped" */ <<53+1, 1<<53)
var _ = []bool{1 << 53: true, 1<<53 + 1: false}
