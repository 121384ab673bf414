// An instance holds a type argument only if its generic type holds that parameter.
package p

type Box[Item any] struct{ item Item }
type Ref[Item any] struct{ item *Item }

type Chain struct{ next Ref[Chain] }
type Twice struct{ inner Box[Box[int]] }
type Stuck /* ERROR "invalid recursive type Stuck" */ struct{ next Box[Stuck] }

type Ordered[Self Ordered[Self]] interface{ Less(Self) bool }
