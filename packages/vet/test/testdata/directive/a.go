//go:debug panicnil=1 // want "only valid in package main or test"
package a
