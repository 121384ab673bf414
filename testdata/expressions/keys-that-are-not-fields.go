// A method is no key, and another package's unexported fields rule out a literal without keys.
package p

import "time"

type Door struct{ width int }
type Gate struct{ Door }

func (Door) open() {}

var _ = Door{open /* ERROR "unknown field open in struct literal of type Door" */ : nil}
var _ = Gate{open /* ERROR "open is not a field" */ : nil}
var _ = Gate{Open /* ERROR "unknown field Open in struct literal of type Gate, but does have open" */ : nil}
var _ = time.Time{0 /* ERROR "implicit assignment to unexported field wall in struct literal of type time.Time" */ } // ERROR "type has unexported fields - use key:value pairs"
