// A cycle needs a defined type on it.
package p

type Children = []Folder
type Folder struct{ children Children }

type Visit = func(Visitor)
type Visitor interface{ Accept(Visit) }

type Nested /* ERROR "invalid recursive type: Nested refers to itself" */ = []Nested
type Here /* ERROR "invalid recursive type Here" */ = *There
type There = *Here
