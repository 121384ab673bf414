// A term keeps the name under which it was written.
package p

type Count = int

func _[Value ~string | Count](value Value) { _ = value /* ERROR "string and Count have different underlying types" */ [:] }
