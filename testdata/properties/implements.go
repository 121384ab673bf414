// A method must match in name and signature, and the error says which part is wrong.
package p

type Sizer interface{ Size() int }

type Lower struct{}
type Wide struct{}
type Field struct{ Size func() int }
type Good struct{}

func (Lower) size() int  { return 0 }
func (Wide) Size() int64 { return 0 }
func (Good) Size() int   { return 0 }

var _ Sizer = Good{}
var _ Sizer = Lower /* ERROR "Lower does not implement Sizer (missing method Size)" */ {}
var _ Sizer = Wide /* ERROR "Wide does not implement Sizer (wrong type for method Size)" */ {}
var _ Sizer = Field /* ERROR "Field does not implement Sizer (Field.Size is a field, not a method)" */ {}
var _ Sizer = struct /* ERROR "ambiguous selector struct{Good; Wide}.Size" */ { Good; Wide }{}
