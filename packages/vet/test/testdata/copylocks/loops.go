package copylocks

import "sync"

type Table struct{}

func (*Table) Lock[K any]() {}
func (*Table) Unlock()      {}

func _(Table) {}

func _(p *sync.Mutex) {
	for mu := *p; ; { // want "^assignment copies"
		mu.Lock()
	}
}
