package p

type Count int
type Whole interface{ ~int | ~int64 }
type Nothing interface {
	Whole
	~string
}
type Narrow interface {
	Whole
	Count | string
}
type Overlap interface{ ~int | Count /* ERROR "overlapping terms" */ }
type Named interface{ ~ /* ERROR "invalid use of ~ (underlying type of Count is int)" */ Count }
type Methods interface{ int | error /* ERROR "cannot use error in union (error contains methods)" */ }

func use[T Narrow]()   {}
func never[T Nothing]() {}

var _ = use[Count]
var _ = use[int /* ERROR "int does not satisfy Narrow (int missing in" */]
var _ = never[int /* ERROR "cannot satisfy Nothing (empty type set)" */]
