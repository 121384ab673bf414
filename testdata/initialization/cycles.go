// A variable may not need itself, even through the body of a function or method.
package p

var egg /* ERROR "initialization cycle for egg" */, hen int = hen, egg

var table /* ERROR "initialization cycle for table" */ = []func(){list}

func list() { _ = table }

type Shell struct{}

var command /* ERROR "initialization cycle for command" */ = Shell.run

func (Shell) run() { _ = command }

// A call through an interface is no reference, and functions may call one another freely.
var quiet = interface{ hum() int }(Shell{}).hum()

func (Shell) hum() int { return quiet }
func ping()            { pong() }
func pong()            { ping() }
