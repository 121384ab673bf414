package errorsas

import "errors"

type E struct{}

func (*E) Error() string { return "" }

func _(err error, e *E, anything any, timeout interface{ Timeout() bool }) {
	errors.As(err, e)    // want "must be a non-nil pointer"
	errors.As(err, nil)  // want "must be a non-nil pointer"
	errors.As(err, &err) // want "should not be"
	errors.As(err, &e)
	errors.As(err, anything)
	errors.As(err, &timeout)
}
