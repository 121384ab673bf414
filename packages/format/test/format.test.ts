import { format } from '@gotc/format'
import { expect, test } from 'vitest'
import { experiments, namesOf, read } from './support'

// Each .golden is what `gofmt -s` makes of its .input.
test.each(namesOf(/^format.*\.input$/))('%s', (name) => {
  const golden = read(name.replace(/input$/, 'golden'))
  expect(format(read(name), { simplify: true })).toEqual({ text: golden, errors: [] })
})

test('carriage returns go, also from raw strings and comments', () => {
  expect(format('package p\r\nvar s = `a\r\nb` /* c\r\n*/\r\n').text).not.toContain('\r')
})

test('nothing is simplified unless that is asked for', () => {
  expect(format('_=[]T{T{s[0:len(s)]}}').text).toBe('_ = []T{T{s[0:len(s)]}}')
})

test('a source with errors comes back as it was', () => {
  const { text, errors } = format('package p\nvar  x = )\n', { fileName: 'a.go' })
  expect(text).toBe('package p\nvar  x = )\n')
  expect(errors[0]).toMatchObject({ file: 'a.go', line: 2, column: 10, message: "expected operand, found ')'" })
})

test('bytes are decoded, and a byte order mark is dropped', () => {
  expect(format(Buffer.from('\ufeffpackage  größe')).text).toBe('package größe\n')
})

test.each([
  ['func f( ){}\ntype T=int\n', 'func f() {}\n\ntype T = int\n'],
  ['x:=1;if x>0{f()}', 'x := 1\nif x > 0 {\n\tf()\n}'],
  ['\n\t\tif x{\nf()}\n\n', '\n\t\tif x {\n\t\t\tf()\n\t\t}\n\n'],
  ['a+b*c', 'a + b*c'],
  [' \n', ' \n'],
])('the fragment %j keeps its indentation and the space around it', (source, text) => {
  expect(format(source)).toEqual({ text, errors: [] })
})

test("a fragment's errors are at places in it", () => {
  expect(format('x := )').errors[0]).toMatchObject({ pos: 5, line: 1, column: 6 })
  expect(format('}; func g() {').errors).not.toEqual([])
  expect(format('x := 1', { fragments: false }).errors[0].message).toBe("expected 'package', found x")
})

test.each([
  ['type Point (X,Y int)', 'type Point (X, Y int)'],
  ['var one (int ,)=(1 ,)', 'var one (int,) = (1,)'],
  ['func f()((int,error))', 'func f() ((int, error))'],
  ['x,y:=p ...;_=[]int{p...,q...}', 'x, y := p...\n_ = []int{p..., q...}'],
  ['for i,x,y:=range points...{}', 'for i, x, y := range points... {\n}'],
])('tuples: %s', (source, text) => {
  expect(format(source, { experiments }).text).toBe(text)
  expect(format(source).text).not.toBe(text)
})

test.each([['package p\n\nvar _ = f(\n\ta, 1 ...)\n'], ['//go:build a b\n\npackage p\n']])(
  'where gofmt would break code or drop text, both are kept: %j',
  (source) => {
    expect(format(source)).toEqual({ text: source, errors: [] })
  },
)

test('a build line after code stays, where gofmt would join two lines', () => {
  const body = 'package p\n\nvar a = 1 //go:build z\nvar b = 2\n'
  expect(format(body).text).toBe(`//go:build z\n\n${body}`)
})

test('a comment is not put on a new line where that would end the statement', () => {
  expect(format('var _ [\n/* c */ ]int').text).toBe('var _ [] /* c */ int')
})
