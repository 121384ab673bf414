package lostcancel

import (
	"context"
	"lostcancel/exit"
)

func _(ctx context.Context) {
	ctx, _ = context.WithTimeout(ctx, 1) // want "not discarded"
}

func _(ok bool) {
	_, cancel := context.WithCancel(nil) // want "not used on all paths"
	if !ok {
		return // want "defined on line 13"
	}
	cancel()
}

func _(ok bool) {
	_, cancel := context.WithCancel(nil)
	if ok {
		defer cancel()
		return
	}
	exit.Now()
}

func _(ok bool) {
	_, cancel := context.WithCancel(nil) // want "not used on all paths"
	if ok {
		defer cancel()
	}
	exit.Recovered()
} // want "may be reached"

func _() (cancel func()) {
	_, cancel = context.WithCancel(nil)
	func() { _, cancel = context.WithCancel(nil) }()
	return
}
