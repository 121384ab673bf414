package lib_test

import "composites/lib"

var _ = lib.Pair{1, 2}
