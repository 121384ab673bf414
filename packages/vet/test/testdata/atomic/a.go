package atomic

import at "sync/atomic"

func _(n, other int64, p *int64, list []int64) {
	n = at.AddInt64(&n, 1)                 // want "direct assignment to atomic value"
	other, *p = 1, at.AddInt64(p, 1)       // want "direct assignment"
	list[n+1] = at.AddInt64(&list[n+1], 1) // want "direct assignment"
	other = at.AddInt64(&n, 1)
	n = at.SwapInt64(&n, 1)
	if n := at.AddInt64(&n, 1); n > 0 {
	}
}
