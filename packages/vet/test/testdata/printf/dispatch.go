package printf

import "fmt"

type terminal struct{}

func (terminal) Logf(format string, args ...any) {
	fmt.Printf(format, args...)
	fmt.Printf(format, args) // want "missing ... in args"
}

type (
	Constraint interface{ Logf(string, ...any) }
	Ranged     interface{ Logf(string, ...any) }
	Compared   interface{ Logf(string, ...any) }
)

func logTo[L Constraint](logger L) { logger.Logf("%d") } // want "reads arg #1"

func _(ranged Ranged, compared Compared) {
	logTo(terminal{})
	for _, ranged = range &[1]terminal{} {
		ranged.Logf("%d") // want "reads arg #1"
	}
	if compared == ranged {
		compared.Logf("%d")
	}
}
