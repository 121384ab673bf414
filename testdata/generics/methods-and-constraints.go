// A generic method does not satisfy a constraint's method of that name.
package p

type Printer struct{}

func (Printer) Print[Format any]() {}

func show[Item interface{ Print() }](Item) {}

func _() { show /* ERROR "wrong type for method Print" */ (Printer{}) }
