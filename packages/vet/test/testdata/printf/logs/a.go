package logs

import "fmt"

type Logger interface{ Logf(string, ...any) }
type Hooks struct{ Warn func(string, ...any) }
type console struct{}

func (console) Logf(format string, args ...any) { Infof(format, args...) }
func New() Logger                               { return console{} }
func Infof(format string, args ...any)          { fmt.Printf(format, args...) }
func Fail(format string, args ...any) error     { return fmt.Errorf(format, args...) }
func Prefixed(format string, args ...any)       { format = "%d " + format; fmt.Printf(format, args...) }
func Say(args ...any)                           { fmt.Println(args) } // want "missing ... in args"

func (h *Hooks) Reset() { h.Warn = func(format string, args ...any) { Infof(format, args...) } }
