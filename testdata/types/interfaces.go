// An interface has its own methods and those that it embeds, which may overlap if they are identical.
package p

type Opener interface{ Open() error }
type Door interface {
	Opener
	Open() error
}

type _ interface {
	Shut()
	Shut /* ERROR "duplicate method Shut" */ ()
	_ /* ERROR "methods must have a unique non-blank name" */ ()
}

type _ interface {
	Open() bool
	Opener // ERROR "duplicate method Open"
}
