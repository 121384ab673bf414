// An element's index is its key, or one more than the index before.
package p

var slot = 1

var _ [6]string = [...]string{4: "e", "f", 0: "a"}
var _ = [2]int{1, 2, 3 /* ERROR "index 2 is out of bounds (>= 2)" */ }
var _ = [2]int{2 /* ERROR "index 2 out of bounds [0:2]" */ : 1}
var _ = []int{1: 1, 0: 0, 1 /* ERROR "duplicate index 1 in array or slice literal" */ }
var _ = []int{- /* ERROR "must not be negative" */ 1: 1}
var _ = []int{slot /* ERROR "index slot must be integer constant" */ : 1}
var _ = int /* ERROR "invalid composite literal type int" */ {}
