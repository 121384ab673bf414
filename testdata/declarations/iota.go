// iota counts the lines of a constant declaration. A line without values repeats the last one that had them.
package p

const (
	first, firstMask = iota, 1 << iota
	_, _
	third, thirdMask
)

var _ [third][thirdMask]int = [2][4]int{}

const (
	almost int8 = 126 + iota
	full
	over // ERROR "as int8 value in constant declaration (overflows)"
)

var _ = iota // ERROR "cannot use iota outside constant declaration"
