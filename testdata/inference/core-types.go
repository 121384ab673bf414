package p

type Scores map[string]int

func keys[M ~map[K]V, K comparable, V any](M) []K { return nil }
func plain[K comparable, V any](map[K]V) V        { panic(0) }

func forward[M ~map[string]int](m M) int { return plain(m) }

type Even struct{}
type Odd struct{}

func either[P Even | Odd, S []P](P) S { return nil }

var (
	_ []string = keys(Scores{})
	_ int      = plain(Scores{})
	_ []Odd    = either(Odd{})
	_ []Odd    = either /* ERROR "as []Odd value in variable declaration" */ (Even{})
)
