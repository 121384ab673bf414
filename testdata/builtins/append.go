// append takes a slice and values for it. A string can be spread into bytes.
package p

type Path []string

func _(path Path, bytes []byte) {
	var _ Path = append(path, "a", "b")
	_ = append(path, path...)
	_ = append(bytes, "text"...)
	_ = append(bytes, "text" /* ERROR "as byte value in argument to append" */)
	_ = append(nil /* ERROR "invalid append: argument must be a slice; have untyped nil" */, 1)
	_ = append("a" /* ERROR "untyped string constant" */, "b")
	_ = append() // ERROR "not enough arguments for append() (expected 1, found 0)"
}
