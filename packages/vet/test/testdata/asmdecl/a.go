package a

type point struct {
	x, y int32
	name [2]string
}

func sound(a int8, b []byte) (n int)
func parts(s string, p point, e error, c complex64)
func unnamed(int8, int64) bool
func stack(x int)
func fast() int
func inGo() {}
