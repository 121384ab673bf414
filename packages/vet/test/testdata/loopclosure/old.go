//go:build go1.21

package loopclosure

import "testing"

func _(list []int, t *testing.T) {
	for i, v := range list {
		go func() { print(i, v) }() // want "^loop variable i captured by func literal$" "variable v"
	}
	for i, n := 0, len(list); i < n; i++ {
		if i == 0 {
			defer func() { print(i, n) }() // want "variable i"
		} else {
			switch {
			default:
				go func() { print(i) }() // want "variable i"
			}
		}
	}
	for i := range list {
		go func() { print(i) }()
		print("this might wait")
	}
	for i := range list {
		i := i
		go func() { print(i) }()
	}
	for i := range list {
		t.Run("", func(t *testing.T) {
			print(i)
			t.Parallel()
			print(i) // want "variable i"
		})
		t.Run("", func(*testing.T) {
			t.Parallel()
			print(i)
		})
		t.Run("", func(t *testing.T) {
			goto end
			t.Parallel()
		end:
			print(i)
		})
	}
}
