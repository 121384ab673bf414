// A method of an instance is no dependency, so Go finds no cycle through one.
package p

type Shell[Item any] struct{}

var command = Shell[int].run

func (Shell[Item]) run() { _ = command }
