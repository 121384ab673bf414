//go:debug panicnil=1
package a

//go:debug panicnil=1 // want "only valid before package declaration"
