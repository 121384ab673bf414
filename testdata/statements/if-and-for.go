// Conditions are boolean, and a post statement declares nothing.
package p

type Ready bool

func _(ready Ready, count int) {
	if ready {
	} else if count /* ERROR "non-boolean condition in if statement" */ {
	}
	for count /* ERROR "non-boolean condition in for statement" */ {
	}
	for ; ready; next /* ERROR "cannot declare in post statement" */ := 1 {
	}
}
