// An import that fails is reported once. What is selected from it is not.
package p

import (
	"example.com/absent" // ERROR "could not import"
	"no spaces" // ERROR "invalid import path (invalid character U+0020 ' ')"
)

var _ absent.Type = absent.Value + 1
