// An alias is another name for the same type, methods included.
package p

import "time"

type Account struct{}
type Client = Account
type ClientRef = *Client

func (Client) open()     {}
func (ClientRef) close() {}

var _, _ = Account.open, (*Account).close
var _ = struct{ Client }{}.Client
var _ = struct{ Client }{}.Account // ERROR "type struct{Client} has no field or method Account"

type Span = time.Duration

func (Span /* ERROR "cannot define new methods on non-local type Span" */) double() {}
