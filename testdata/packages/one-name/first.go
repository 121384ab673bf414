// All the files have the same package name. One that differs is left out.
package p

var _ = stray // ERROR "undefined: stray"
