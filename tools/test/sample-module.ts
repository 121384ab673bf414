/** A small module with many kinds of names, and a dependency. */
export const files = {
  '/m/go.mod': 'module m\ngo 1.27\nrequire d.org/d v1.0.0\nreplace d.org/d => ../d',
  '/d/go.mod': 'module d.org/d\ngo 1.27',
  '/d/d.go': `package d

type Shape interface{ Area() int }
type Square struct{ Side int }
type plain struct{ Side int }

func (s Square) Area() int { return plain(s).Side * s.Side }

func Unit() Shape { return Square{Side: 1} }`,
  '/m/shapes.go': `package main

import "d.org/d"

type framed struct{ d.Square }
type dot struct{}

func (dot) Area() int { return d.Unit().Area() - framed{}.Side }

var shapes = []d.Shape{dot{}, framed{Square: d.Square{Side: 2}}}`,
  '/m/list/list.go': `package list

import "errors"

var ErrEmpty = errors.New("empty")

type Sizer interface{ Size() int }

type node[T any] struct {
	value T
	next  *node[T]
}

type List[T any] struct {
	head *node[T]
	Name string
}

func (l *List[T]) Push(value T) { l.head = &node[T]{value: value, next: l.head} }

func (l *List[E]) Size() (size int) {
	for n := l.head; n != nil; n = n.next {
		size++
	}
	return
}

func Sum[S Sizer](all ...S) int {
	total := 0
outer:
	for index, one := range all {
		if size := one.Size(); size > len(all) {
			continue outer
		} else {
			total += size * index
		}
	}
	return total
}`,
  '/m/list/list_test.go': 'package list\nvar empty = List[int]{head: nil}\nvar _ Sizer = &empty',
  '/m/list/use_test.go': 'package list_test\nimport . "m/list"\nvar failure, count = ErrEmpty, Sum[Sizer]()',
  '/m/main.go': `package main

import (
	"m/list"
	text "strconv"
)

type Stack struct {
	*list.List[string]
	depth
}

type depth int
type point struct{ x, y int }
type pair struct{ x, y int }

func (d depth) Error() string { return text.Itoa(int(d)) }

func describe(item any) (string, error) {
	switch value := item.(type) {
	case Stack:
		value.Push(value.Name)
		return "", value.depth
	case point:
		sum, other := value.x, pair(value)
		type local struct{ pair }
		return text.Itoa(sum + local{pair: other}.y), nil
	}
	return "", list.ErrEmpty
}

func main() { describe(list.Sum(Stack{List: nil})) }`,
}
