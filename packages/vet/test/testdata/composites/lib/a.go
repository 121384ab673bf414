package lib

type Pair struct{ X, Y int }
type Box[T any] struct{ Value T }
type Anonymous = struct{ X int }

var _ = Pair{1, 2}
