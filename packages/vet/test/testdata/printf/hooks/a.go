package hooks

import "fmt"

var Current struct{ Logf, Warnf func(string, ...any) }

func init() { Current.Warnf = func(format string, args ...any) { fmt.Printf(format, args...) } }
