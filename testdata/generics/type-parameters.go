// A type parameter is a type, but not one that another can be defined as or constrained by.
package p

func _[Item, Item /* ERROR "Item redeclared in this block" */ any]()          {}
func _[Item any, Other Item /* ERROR "cannot use a type parameter as constraint" */]()    {}
func _[List ~[]Item, Item any]()  {}
func _[Number ~int]()             { const _ Number /* ERROR "invalid constant type Number" */ = 1 }
func bodiless /* ERROR "generic function is missing function body" */ [Item any]()

type _[Item any] Item // ERROR "cannot use a type parameter as RHS in type declaration"
