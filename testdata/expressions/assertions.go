// Only an interface value has a dynamic type, and a concrete type must be able to be that type.
package p

func _[Item any](failure error, count int, item Item) {
	_, _ = failure.(interface{ Timeout() bool })
	_ = failure /* ERROR "impossible type assertion: failure.(string)" */ .(string)
	_ = count /* ERROR "count (variable of type int) is not an interface" */ .(int)
	_ = item /* ERROR "variable of type Item constrained by any" */ .(int)
	_ = any(item).(Item)
}
