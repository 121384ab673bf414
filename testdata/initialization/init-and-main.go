// init and main take and return nothing. There may be many inits, and none can be named.
package main

func init() {}
func init() { init /* ERROR "undefined: init" */ () }
func init /* ERROR "func init must have no arguments and no return values" */ (verbose bool) {}

var init /* ERROR "cannot declare init - must be func" */ = 1

func main /* ERROR "func main must have no arguments and no return values" */ () int { return 0 }
