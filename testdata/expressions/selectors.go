// A selector finds the one field or method at the shallowest depth.
package p

type Engine struct{ serial, power int }
type Body struct{ serial string }
type Chassis struct{ Body }

type Car struct {
	*Engine
	Chassis
}
type Kit struct {
	Engine
	Body
}

var _ int = Car{}.serial
var _ = Kit{}.serial // ERROR "ambiguous selector Kit{}.serial"
var _ = Kit{}.power
var _ = Kit{}.Power // ERROR "type Kit has no field or method Power, but does have field power"
var _ = new(*Kit).power // ERROR "new(*Kit).power undefined (type **Kit has no field or method power)"
var _ = new(error).Error // ERROR "type *error is pointer to interface, not interface"
var _ = Kit /* ERROR "operand for field selector power must be value of type Kit" */ .power
