package printf

import (
	"fmt"
	"net/url"
)

type Escape = *url.EscapeError

func _[E url.EscapeError](escape Escape, hidden struct{ cause E }) {
	_ = fmt.Errorf("%w", escape) // want "error type url.EscapeError, not pointer type Escape"
	fmt.Printf("%s", hidden)     // want "wrong type"
}
