// A dot import declares every exported name of the package in the file.
package p

import (
	. "math"
	. /* ERROR `"path" imported and not used` */ "path"
)

var _ float64 = Sqrt(Pi)
var _ = math /* ERROR "undefined: math" */ .Pi

func Floor /* ERROR `Floor already declared through dot-import of package math ("math")` */ () {}
