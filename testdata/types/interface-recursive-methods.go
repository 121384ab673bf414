package p

// Method sets are complete even while the interfaces that refer to each other are being declared.
type Node interface {
	Parent() interface {
		Node
		Root
	}
}
type Root interface {
	Child() interface{ Root }
	Depth() int
}

func depth(n Node) int { return n.Parent().Parent().Child().Depth() }

var _ Root = Node /* ERROR "Node does not implement Root (missing method Child)" */ (nil)
