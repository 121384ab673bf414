package main

import (
	"cmp"
	"slices"
	"sort"
)

func Larger[T cmp.Ordered](a, b T) T { return max(a, b) }

func Convert[From, To ~int | ~float64](x From) To { return To(x) }

type Score interface {
	cmp.Ordered
	~int | ~float64 | ~bool
}

type Deck []int

func (d Deck) Len() int64     { return int64(len(d)) }
func (d *Deck) Swap(i, j int) {}

func play(deck Deck, count int, ratio float64) {
	slices.Sort(deck)
	_ = Larger(count, ratio)
	ratio = Convert(count)
	sort.Sort(deck)
}

func main() {}
