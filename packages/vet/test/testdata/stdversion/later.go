//go:build go1.24

package a

import (
	"os"
	"testing/synctest"
)

var _ = new(os.Root).Chmod // want `os.\(\*Root\).Chmod requires go1.25`
var _ = synctest.Wait
