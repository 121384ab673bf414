package sigchanyzer

import (
	"os"
	"os/signal"
)

var global = make(chan os.Signal)

func _(given chan os.Signal) {
	unbuffered, buffered := make(chan os.Signal), make(chan os.Signal, 1)
	signal.Notify(unbuffered, os.Interrupt) // want "^misuse of unbuffered os.Signal channel as argument to signal.Notify$"
	signal.Notify(buffered, os.Interrupt)
	signal.Notify(given)
	signal.Notify(make(chan os.Signal))

	notify := signal.Notify
	notify(global) // want "misuse"
}
