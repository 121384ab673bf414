// A receiver names each type parameter of its type afresh, and the constraints carry over.
package p

type Table[Key comparable, Value any] map[Key]Value

func (table Table[K, V]) get(key K) V { return table[key] }
func (Table[K, _]) same(a, b K) bool  { return a == b }
func (Table[_, V]) equal(a, b V) bool { return a /* ERROR "a == b (incomparable types in type set)" */ == b }
func (Table /* ERROR "receiver declares 1 type parameter, but receiver base type declares 2" */ [K]) short()               {}
func (Table /* ERROR "cannot use generic type Table[Key comparable, Value any] without instantiation" */) bare()                   {}
func (Table[K, [ /* ERROR "receiver type parameter []V must be an identifier" */]V]) nested()         {}

var _ bool = Table[string, bool]{}.get("a")
