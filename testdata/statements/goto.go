// goto neither enters a block nor skips the declaration of a variable.
package p

func _() {
	goto inside // ERROR "goto inside jumps into block"
	{
	inside:
	}
}

func _() {
	goto end // ERROR "goto end jumps over variable declaration at line 13"
	count := 1
	_ = count
end:
}

func _() {
	goto end
	const limit = 1
	{
		count := limit
		_ = count
	}
end:
}
