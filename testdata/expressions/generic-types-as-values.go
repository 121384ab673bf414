// A generic type is no more a value than any other type.
package p

type List[Item any] []Item

var _ = []any{List /* ERROR "List (type) is not an expression" */ }
var _ = len.size // ERROR "in selector expression"
