// x.m binds the receiver, taking its address if it can. T.m takes the receiver as a first argument.
package p

type Tally struct{ total int }
type Ref *Tally

func (Tally) get() int { return 0 }
func (*Tally) add(int) {}

func _(tally Tally, byName map[string]Tally, ref Ref) {
	var _ func(int) = tally.add
	_ = Tally{}.add // ERROR "cannot call pointer method add on Tally"
	byName["a"].add /* ERROR "cannot call pointer method add on Tally" */ (1)
	_ = ref.total
	_ = ref.get // ERROR "ref.get undefined (type Ref has no field or method get)"

	var _ func(Tally) int = Tally.get
	var _ func(*Tally) int = (*Tally).get
	var _ func(error) string = error.Error
	_ = Tally.add // ERROR "invalid method expression Tally.add (needs pointer receiver (*Tally).add)"
}
