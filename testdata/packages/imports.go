// An import declares a name in its file, which must be used, and only to select what is exported.
package p

import (
	_ "embed"
	"math/rand/v2"
	"os" // ERROR `"os" imported and not used`
	text "strings"
	chars /* ERROR `"unicode" imported as chars and not used` */ "unicode"
	init /* ERROR "cannot import package as init - init must be a func" */ "sort"
)

var _ = rand.N(10)
var _ = text.ToUpper
var _ = text.Shout // ERROR "undefined: text.Shout"
var _ = text.toUpper // ERROR "undefined: text.toUpper (but have ToUpper)"
var _ = strings /* ERROR "undefined: strings" */ .ToUpper
