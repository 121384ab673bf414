// Sizes, alignments and offsets are constants, here those of amd64, unless they depend on a type parameter.
package p

import "unsafe"

type Header struct{ tag byte; size int64 }
type Packet struct {
	flag bool
	Header
	*Trailer
}
type Trailer struct{ sum int32 }

func (Packet) send() {}

func _[Item any](packet Packet, item Item) {
	var _ [unsafe.Sizeof(packet)]int = [32]int{}
	var _ [unsafe.Alignof(packet.sum)]int = [4]int{}
	var _ [unsafe.Offsetof(packet.size)]int = [16]int{}
	_ = unsafe.Offsetof(packet /* ERROR "field sum is embedded via a pointer in Packet" */ .sum)
	_ = unsafe.Offsetof(packet /* ERROR "packet.send is a method value" */ .send)
	_ = unsafe.Offsetof(packet /* ERROR "packet is not a selector expression" */)
	_ = unsafe.Sizeof(Packet /* ERROR "Packet (type) is not an expression" */)

	const _ = unsafe.Sizeof(&item)
	const _ = unsafe /* ERROR "is not constant" */ .Sizeof(item)
	const _ = unsafe.Sizeof([ /* ERROR "[1 << 61]int64{} (value of type [2305843009213693952]int64) is too large" */ 1 << 61]int64{})
}
