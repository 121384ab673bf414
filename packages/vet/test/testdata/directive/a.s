//go:debug panicnil=1 // want "only valid in Go source files"
/*
//go:debug panicnil=1
*/
TEXT ·f(SB), 0, $0
//go:debug panicnil=1
