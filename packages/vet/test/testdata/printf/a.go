package printf

import (
	"fmt"
	"net/textproto"
	"os"
	"printf/logs"
	"testing"
)

func wrappers(t *testing.T, conn *textproto.Conn, hooks logs.Hooks, err error) {
	logs.Infof("%d", "")      // want "logs.Infof format %d has arg .. of wrong type string"
	logs.New().Logf("%d", "") // want "wrong type"
	hooks.Warn("%d", "")      // want "wrong type"
	conn.Cmd("%d", "")        // want "wrong type"
	t.Errorf("%w", err)       // want "does not support error-wrapping"
	logs.Fail("%w", err)
	logs.Prefixed("%d", "")
}

func formats(text string, rest []any) {
	fmt.Printf(text)         // want "non-constant format"
	fmt.Printf("%d %d", 1)   // want "reads arg #2, but call has 1 arg"
	fmt.Printf("%d", 1, 2)   // want "needs 1 arg but has 2 args"
	fmt.Printf("x", 1)       // want "no formatting directives"
	fmt.Printf("%z", 1)      // want "unknown verb z"
	fmt.Printf("%#s", "")    // want "unrecognized flag #"
	fmt.Printf("%[0]d", 1)   // want "invalid argument index"
	fmt.Printf("%[1d", 1)    // want "missing closing"
	fmt.Printf("1%")         // want "missing verb"
	fmt.Printf("%*d", "", 1) // want "non-int"
	fmt.Printf("%[2]*.[1]f %%", 1.5, 2, "spare")
	fmt.Printf("%d %d", rest...)
}

type Name struct{ n int }

func (n Name) String() string { return fmt.Sprintf("%d %#[1]v %[1]v", n) } // want "%.1.v with arg n causes recursive"

type Failure struct{}

func (Failure) Error() string { return "" }

func operands[N ~int | ~string](n N, anything any) {
	fmt.Printf("%s %s %x %f", []Name{}, []byte{}, n, anything)
	fmt.Printf("%d", n)                     // want `wrong type N \(contains ~string\)`
	fmt.Printf("%s", struct{ name Name }{}) // want "wrong type"
	fmt.Printf("%d", []*struct{ N int }{})  // want "wrong type"
	fmt.Printf("%q %q", 'a', 1)             // want "arg 1 of wrong type"
	fmt.Printf("%v", formats)               // want "func value"
	_ = fmt.Errorf("%w", &Failure{})        // want "defeats errors.Is"
}

func prints() {
	fmt.Println("%d\n")       // want "possible Printf formatting directive %d" "redundant newline"
	fmt.Println(os.Stderr, 1) // want "does not take io.Writer"
	fmt.Println("50% done, a%2Fb")
}
