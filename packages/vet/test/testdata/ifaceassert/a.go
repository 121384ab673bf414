package ifaceassert

import "io"

type Plain interface{ Read() }
type Source[T any] interface{ Read() T }

func _[T any](plain Plain, numbers Source[int], anything any) {
	_ = plain.(io.Reader) // want `no type can implement both ifaceassert.Plain and io.Reader \(conflicting types for Read method\)`
	_ = plain.(io.Writer)
	_ = anything.(io.Reader)
	switch plain.(type) {
	case nil, io.Closer, io.ReadCloser: // want "io.ReadCloser"
	}

	type Local struct{ value T }
	_ = numbers.(Source[string]) // want "impossible"
	_ = numbers.(Source[T])
	_ = numbers.(interface{ Read() []Local })
}

func _[R io.Reader](plain Plain) {
	_ = plain.(R) // want "both ifaceassert.Plain and R"
}
