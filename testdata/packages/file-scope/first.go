// Declarations are shared by the files of a package, but imports are not.
package p

import "os"
import "io"

var arguments = append(os.Args, greeting)
var _ io.Reader

func shared() {}
