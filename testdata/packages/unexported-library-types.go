// A type that is not exported is still checked against.
package p

import "runtime"

var _ runtime.waitReason /* ERROR "not exported" */ = "idle" /* ERROR "as runtime.waitReason value" */
