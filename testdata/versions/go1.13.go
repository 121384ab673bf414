// -lang=go1.13
package p

type Closer interface{ Close() }
type _ interface {
	Close()
	Closer // ERROR "duplicate method Close"
}
