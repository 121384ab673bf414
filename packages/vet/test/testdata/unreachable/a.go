package unreachable

func _(ok bool) {
	for {
		if ok {
			break
		}
	}
	if ok {
		return
	} else {
		panic(1)
	}
	print() // want "unreachable code"
	print()
	goto end
	print() // want "unreachable code"
end:
	for {
		switch {
		case ok:
			break
		}
	}
	print() // want "unreachable code"
}
