package assign

func next() int

func _(x, y int, s []int, m map[int]int, c chan int) {
	x = x                     // want "self-assignment of x"
	x, y = 1, y               // want "self-assignment of y"
	s[len(s)-1] = s[len(s)-1] // want "self-assignment"
	x, y = y, x
	m[0] = m[0]
	s[next()] = s[next()]
	s[<-c] = s[<-c]
	[]int{1}[0] = []int{2}[0]
}
