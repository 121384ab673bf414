// A generic function passed as an argument is not a slice, whatever its type arguments.
package p

func identity[Item any](item Item) Item      { return item }
func first[List ~[]Item, Item any](list List) {}

func _() { first /* ERROR "Item) does not satisfy ~[]Item" */ (identity) }
