// A key may name a promoted field, if no pointer lies on the way to it and no other key covers it.
package p

type Audit struct{ author string }
type Meta struct {
	Audit
	id int
}
type Page struct {
	Meta
	title string
}
type Link struct{ *Meta }
type Both struct {
	Audit
	Signature
}
type Signature struct{ author string }

var _ = Page{title: "a", id: 1, author: "b"}
var _ = []Page{{author: "b"}}
var _ = Page{Audit: Audit{}, id: 1}
var _ = Page{Meta: Meta{}, id /* ERROR "cannot specify promoted field id and enclosing embedded field Meta" */ : 1}
var _ = Page{author: "b", Meta /* ERROR "cannot specify embedded field Meta and enclosed promoted field author" */ : Meta{}}
var _ = Page{author: "b", author /* ERROR "duplicate field name author in struct literal" */ : "c"}
var _ = Link{id /* ERROR "invalid implicit pointer indirection to reach id" */ : 1}
var _ = Both{author /* ERROR "unknown field author in struct literal of type Both" */ : "b"}

// Of several enclosed fields, the one that is declared first is named.
var _ = Page{id: 1, author: "b", Meta /* ERROR "enclosed promoted field author" */ : Meta{}}
