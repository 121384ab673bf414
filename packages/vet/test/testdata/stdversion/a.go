//go:build go1.23

package a

import (
	"net/http"
	"os"
	. "strings"
	"sync"
	"testing/synctest"
)

type group struct{ sync.WaitGroup }

var (
	_ = Lines         // want `strings.Lines requires go1.24 or later \(file is go1.23\)`
	_ = new(group).Go // want `sync.\(\*WaitGroup\).Go requires go1.25`
	_ = http.Request{Pattern: ""}
	_ = http.Server{HTTP2: nil} // want `http.Server.HTTP2 requires go1.24`
	_ = new(os.Root).Chmod      // want `os.Root requires go1.24`
	_ = synctest.Wait           // want `synctest.Wait requires go1.25`
)
