// A case takes the type of the tag, or its default type if the tag is an interface.
package p

type Job struct{ run func() }

func _(name string, value any, job Job) {
	switch name {
	case 1 /* ERROR "cannot convert 1 (untyped int constant) to type string" */ :
	case nil /* ERROR "cannot convert nil to type string" */ :
	}
	switch value {
	case 'a', 'a' /* ERROR "in expression switch" */ :
	}
	switch job /* ERROR "Job is not comparable" */ {
	}
}
