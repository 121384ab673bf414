// -lang=go1.22

//go:build go1.23

// A file's build constraint sets its version, above or below the package's.
package p

func _(ticks func(func() bool)) {
	for range ticks {
	}
}
