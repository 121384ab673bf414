// A constraint of one pointer type links a type to its pointer's methods, in both directions.
package p

type Parser[Value any] interface {
	*Value
	Parse(string)
}

func parse[Value any, Ref Parser[Value]](string) (value Value) { return }
func fill[Value any, Ref Parser[Value]](Ref) (value Value)     { return }

type Port int

func (*Port) Parse(string) {}

var _ Port = parse[Port]("80")
var _ Port = fill(new(Port))
var _ = parse /* ERROR "*int does not satisfy Parser[int] (missing method Parse)" */ [int]("80")
var _ = parse /* ERROR "cannot infer Value (declared at" */ ("80")
