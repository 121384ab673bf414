// A method whose signature has an error is not also the wrong method. A wrong count is still wrong.
package p

type Sized interface{ Size() int }

type box struct{}

func (box) Size() unknown /* ERROR "undefined: unknown" */ { return 0 }

var _ Sized = box{}

func fill(items []unknown /* ERROR "undefined: unknown" */) {}

func _() {
	fill() /* ERROR "not enough arguments in call to fill" */
}

type Counted interface{ Size() (count string) }

type crate struct{}

func (crate) Size() int { return 0 }

var _ Counted = crate /* ERROR "have Size() int\n\t\twant Size() (string)" */ {}
