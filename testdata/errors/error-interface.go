// error is an interface with the one method Error.
package p

import "errors"

type Timeout struct{}

func (*Timeout) Error() string { return "timeout" }

var _ error = &Timeout{}
var _ error = Timeout /* ERROR "Timeout does not implement error (method Error has pointer receiver)" */ {}
var _ error = "timeout" // ERROR "string does not implement error (missing method Error)"
var _, _ = errors.AsType[*Timeout](nil)
