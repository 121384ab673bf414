package structtag

import "structtag/lib"

type T struct {
	A int `json:"a" xml:"a"`
	B int `json:"a,omitempty"` // want "repeats json tag .a. also at a.go:6"
	C int `xml:"a,attr" json:"-"`
	D int `json:d`              // want "bad syntax for struct tag value"
	E int `json:"e",xml:"e"`    // want "not separated by spaces"
	F int `json:"f, omitempty"` // want "suspicious space"
	g int `json:"g"`            // want "not exported"
	h int `json:"-"`
}

type Left struct {
	ID int `json:"id"`
}
type Right struct {
	ID int `json:"id"`
}
type Both struct {
	Left
	Right     // want "repeats json tag .id."
	Outer int `json:"id"`
}

type ForeignFirst struct {
	lib.Record
	Left // want "also at lib/a.go:4"
}
type ForeignLast struct {
	Left
	lib.Record // want `also at \.\./a.go:17`
}
