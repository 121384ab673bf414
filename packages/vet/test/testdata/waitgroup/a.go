package waitgroup

import "sync"

func _(group *sync.WaitGroup, server *struct{ sync.WaitGroup }) {
	go func() { group.Add(1) }()  // want "^WaitGroup.Add called from inside new goroutine$"
	go func() { server.Add(1) }() // want "WaitGroup.Add"
	go func() {
		defer group.Done()
		group.Add(1)
	}()
	func() { group.Add(1) }()
}
