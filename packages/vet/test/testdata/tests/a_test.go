package a

import "testing"

func Testlower(t *testing.T)          {} // want "first letter after 'Test' must not be lowercase"
func Testhelper(n int)                {}
func BenchmarkOf[X any](b *testing.B) {} // want "will not be run by go test as a BenchmarkXXX function"
func Example_suffix()                 {}
func ExampleT_M_suffix()              {}
func ExampleB_Loop()                  {}
func ExampleU()                       {}         // want "refers to unknown identifier: U"
func ExampleT_N()                     {}         // want "refers to unknown field or method: T.N"
func ExampleT_M_Upper()               {}         // want "malformed example suffix: Upper"
func ExampleT(n int) (err error)      { return } // want "should be niladic" "should return nothing"

func Example() {
	/* Output: */ // want "must be the last comment block"

	// The end.
}

func FuzzSeeds(f *testing.F) {
	f.Add(1, []byte{})
	f.Add(1)       // want `wrong number of values in call to \(\*testing.F\).Add: 1, fuzz target expects 2`
	f.Add(1, "")   // want `mismatched type in .*: string, fuzz target expects \[\]byte`
	f.Add('a', "") // want `mismatched types in .*: \[rune string\], fuzz target expects \[int \[\]byte\]`
	f.Fuzz(func(t *testing.T, n int, data []byte) {
		f.Log(f.Name()) // want `must not call any \*F methods`
		f.Add()         // want `must not call any \*F methods` "wrong number of values"
	})
}

func FuzzTargets(f *testing.F) {
	f.Fuzz(1)                                     // want "must be a function"
	f.Fuzz(func() {})                             // want "1 or more argument"
	f.Fuzz(func(n int) {})                        // want `first parameter of a fuzz target must be \*testing.T`
	f.Fuzz(func(t *testing.T, v T) {})            // want "can only have the following types: string, bool,"
	f.Fuzz(func(*testing.T) bool { return true }) // want "must not return any value"
}
