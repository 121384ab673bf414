import { describe, expect, test } from 'vitest'
import { told } from './support'

describe('type sets', () => {
  test('are normalised', () => {
    const source = `
      type ID int
      type Whole interface { ~int | ~uint | ~string }
      type ‸Key interface { Whole; ID | ~uint | float64 }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Key is a constraint.

      The type set of Key is:
        ID | ~uint
      A term ~T stands for every type whose underlying type is T."
    `)
  })

  test('have terms and methods', () => {
    const source = `
      type ‸Named interface { ~int | ~string; String() string }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Named is a constraint.

      The type set of Named is:
        ~int | ~string
      as far as they have this method:
        String() string
      A term ~T stands for every type whose underlying type is T."
    `)
  })

  test('can be empty', () => {
    const source = `
      type ‸None interface { int; string }`
    expect(told(source)).toMatchInlineSnapshot(`
      "None is a constraint.

      The type set of None is empty: no type satisfies it."
    `)
  })

  test('can ask for comparable', () => {
    const source = `
      type ‸Key interface { comparable; Hash() uint64 }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Key is a constraint.

      The type set of Key is every comparable type with this method:
        Hash() uint64"
    `)
  })

  test('belong to values of a type parameter too', () => {
    const source = `
      func _[T ~int | ~uint](x T) { _ = ‸x }`
    expect(told(source)).toMatchInlineSnapshot(`
      "x is a variable of type T.

      The type set of T is:
        ~int | ~uint
      A term ~T stands for every type whose underlying type is T."
    `)
  })
})

describe('every method that stands in the way is named', () => {
  test('in an assignment', () => {
    const source = `
      import "sort"
      type Deck []int
      func (Deck) Len() int64
      func (Deck) less(i, j int) bool
      func (*Deck) Swap(i, j int)
      var _ sort.Interface = ‸Deck{}`
    expect(told(source)).toMatchInlineSnapshot(`
      "Deck is a type.
      Its underlying type is []int.

      Error: cannot use Deck{} (value of slice type Deck) as sort.Interface value in variable declaration: Deck does not implement sort.Interface (wrong type for method Len)
          have Len() int64
          want Len() int

      Problem: Deck does not implement sort.Interface.
        Len has the wrong signature.
          have Len() int64
          want Len() int
        Less is missing; less differs in case.
          have less(i int, j int) bool
          want Less(i int, j int) bool
        Swap has a pointer receiver, so *Deck has it and Deck does not.
      Fix: Declare Less on Deck; correct the signature of Len; use *Deck to get Swap."
    `)
  })

  test('in a conversion', () => {
    const source = `
      import "io"
      type Pipe struct { Close func() error }
      var _ = io.ReadCloser(‸Pipe{})`
    expect(told(source)).toMatchInlineSnapshot(`
      "Pipe is a type.
      Its underlying type is struct{Close func() error}.

      Error: cannot convert Pipe{} (value of struct type Pipe) to type io.ReadCloser: Pipe does not implement io.ReadCloser (Pipe.Close is a field, not a method)

      Problem: Pipe does not implement io.ReadCloser.
        Close is a field, not a method.
        Read(p []byte) (n int, err error) is missing.
      Fix: Rename the field Close; declare Close and Read on Pipe."
    `)
  })

  test('in a type assertion', () => {
    const source = `
      import "io"
      func _(rw io.ReadWriter) { _ = rw.(‸int) }`
    expect(told(source)).toMatchInlineSnapshot(`
      "int is a type.

      Error: impossible type assertion: rw.(int)
        int does not implement io.ReadWriter (missing method Read)

      Problem: int does not implement io.ReadWriter.
        Read(p []byte) (n int, err error) is missing.
        Write(p []byte) (n int, err error) is missing.
      Fix: int cannot be given methods here. Use a type of your own that has Read and Write."
    `)
  })

  test('in a type switch', () => {
    const source = `
      type Fault struct{}
      func (*Fault) Error() string
      func _(err error) { switch err.(type) { case ‸Fault: } }`
    expect(told(source)).toMatchInlineSnapshot(`
      "Fault is a type.
      Its underlying type is struct{}.

      Error: impossible type switch case: Fault
        err (variable of interface type error) cannot have dynamic type Fault (method Error has pointer receiver)

      Problem: Fault does not implement error.
        Error has a pointer receiver, so *Fault has it and Fault does not.
      Fix: Use a pointer: *Fault in place of Fault."
    `)
  })

  test('for a pointer to an interface', () => {
    const source = `
      func _(err *error) error { return ‸err }`
    expect(told(source)).toMatchInlineSnapshot(`
      "err is a variable of type *error.

      Error: cannot use err (variable of type *error) as error value in return statement: *error does not implement error (type *error is pointer to interface, not interface)

      Problem: *error does not implement error.
        Error() string is missing.
        A pointer to an interface has no methods.
      Fix: Use error itself, without the pointer."
    `)
  })
})
