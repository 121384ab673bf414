package stdmethods

import (
	"fmt"
	"io"
)

type Wrong int

func (Wrong) MarshalJSON() []byte            // want `^method MarshalJSON\(\) \[\]byte should have signature MarshalJSON\(\) \(\[\]byte, error\)$`
func (Wrong) Format(s fmt.State, verb byte)  // want `Format\(s fmt.State, verb byte\) should`
func (Wrong) WriteTo(io.Writer) (int, error) // want "WriteTo"
func (Wrong) Error() string
func (Wrong) Is(Wrong) bool // want `Is\(stdmethods.Wrong\) bool should`
func (Wrong) Unwrap() Wrong // want `Unwrap\(\) error or Unwrap\(\) \[\]error`

type Right struct{ error }

func (Right) ReadByte() (b byte, err error)
func (Right) As(interface{}) bool
func (Right) Unwrap() []error

type Unrelated int

func (Unrelated) Format(layout string) string
func (Unrelated) WriteTo(w io.Writer, indent int)
func (Unrelated) Scan()
func (Unrelated) Is(int)

type _ interface {
	UnreadByte() // want "UnreadByte"
}
