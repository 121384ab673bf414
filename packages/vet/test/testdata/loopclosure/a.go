package loopclosure

func _(list []int) {
	for i := range list {
		go func() { print(i) }()
	}
}
