package hostport

import (
	"fmt"
	"net"
)

func _(host, service string, port int, dialer *net.Dialer) {
	net.Dial("tcp", fmt.Sprintf("%s:%d", host, port))       // want `^address format "%s:%d" does not work with IPv6$`
	dialer.Dial("tcp", fmt.Sprintf("%s:%s", host, service)) // want `"%s:%s"`
	net.Dial("tcp", fmt.Sprintf("[%s]:%d", host, port))
	net.Listen("tcp", fmt.Sprintf("%s:%d", host, port))

	address := fmt.Sprintf("%s:%d", host, port) // want `\(passed to net.Dial at L15\)`
	net.DialTimeout("tcp", address, 1)
}
