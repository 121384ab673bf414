package nilfunc

type T struct{ field func() }

func (T) method()     {}
func generic[P any]() {}

func _(t T, list []func()) {
	_ = t.method == nil     // want "method == nil is always false"
	_ = nil != generic[int] // want "always true"
	_ = t.field == nil
	_ = list[0] == nil
}
