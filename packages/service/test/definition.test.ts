import { definition, textOf } from '@gotc/service'
import { stdlibPackages } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { found, goroot, markedModule } from './marked-module'

const lib = {
  'lib/lib.go': 'package lib\n/* é */ type Box[T any] struct{ Item T }\nfunc (b Box[T]) Get() T { return b.Item }',
}
const inMain = (body) => ({ ...lib, 'main.go': `package main\nimport "m/lib"\nvar box lib.Box[int]\n${body}` })

describe('definition', () => {
  test.each([
    ['a local', 'func _(n int) {\n_ = ‸n }', 'main.go: func _(«n» int) {'],
    ['a name just before the caret', 'func _(n int) {\n_ = n‸+1 }', 'main.go: func _(«n» int) {'],
    ['a field of an instance', 'var _ = box.‸Item', 'lib/lib.go: /* é */ type Box[T any] struct{ «Item» T }'],
    ['a method of an instance', 'var _ = box.G‸et', 'lib/lib.go: func (b Box[T]) «Get»() T { return b.Item }'],
    ['an embedded type', 'type _ struct{ lib.‸Box[int] }', 'lib/lib.go: /* é */ type «Box»[T any] struct{ Item T }'],
    ['the name of an import', 'var _ ‸lib.Box[int]', 'main.go: import «"m/lib"»'],
    ['a label', 'func _() {\nL: for {\nbreak ‸L } }', 'main.go: «L»: for {'],
    [
      'a switched variable',
      'func _(a any) { switch v := a.(type) {\ncase int: _ = ‸v } }',
      'main.go: func _(a any) { switch «v» := a.(type) {',
    ],
  ])('of %s', async (_, body, place) => {
    expect(await found(definition, inMain(body))).toEqual([place])
  })

  test('of an import path is each clause of its package', async () => {
    const files = { ...lib, 'lib/b.go': 'package lib', 'main.go': 'package main\nimport _ "m/‸lib"' }
    expect(await found(definition, files)).toEqual(['lib/b.go: package «lib»', 'lib/lib.go: package «lib»'])
  })

  test('is not bent by a line directive', async () => {
    const files = { 'a/a.go': 'package a\n//line a.y:90\nvar V int', 'm.go': 'package m\nimport "m/a"\nvar _ = a.‸V' }
    expect(await found(definition, files)).toEqual(['a/a.go: var «V» int'])
  })

  test.each(['var _ = ‸missing', 'func ‸', '// a ‸comment'])('of %s is nothing', async (body) => {
    expect(await found(definition, inMain(body))).toEqual([])
  })
})

describe('a standard name', () => {
  test('leads into GOROOT, where questions are answered too', async () => {
    const ask = (files) => found(definition, { ...goroot.files, ...files }, goroot.options)
    expect(await ask({ 'm.go': 'package m\nimport "errors"\nvar _ = errors.‸New' })).toEqual([
      expect.stringContaining('/go/src/errors/errors.go: func «New»'),
    ])
    expect(await ask({ 'm.go': 'package m\nvar _ = error.‸Error' })).toEqual([
      '/go/src/builtin/builtin.go: «Error»() string',
    ])
    const file = '/go/src/errors/errors.go'
    expect(await ask({ 'm.go': 'package m', [file]: goroot.files[file].replace('.Oops', '.‸Oops') })).toEqual([
      '/go/src/internal/oops/oops.go: type «Oops» string',
    ])
  })

  test.each([
    ['http.‸Get', 'func «Get»(url string) (resp *Response, err error)'],
    ['http.Cookie{}.‸MaxAge', expect.stringMatching(/«MaxAge» +int$/)],
    ['(*http.Client).‸Do', 'func (c *Client) «Do»(req *Request) (*Response, error)'],
    ['http.‸StatusOK', 'const «StatusOK» = 200'],
  ])('with no GOROOT, %s leads to a file of declarations', async (name, line) => {
    const [place] = await found(definition, { 'm.go': `package m\nimport "net/http"\nvar _ = ${name}` })
    expect(place.split(': ')).toEqual(['$GOROOT/api/net/http.go', line])
  })

  test('the declarations of every package are Go', () => {
    const { snapshot } = markedModule({})
    const broken = stdlibPackages()
      .filter((path) => path !== 'unsafe')
      .filter((path) => parseFile('', textOf(snapshot, `$GOROOT/api/${path}.go`)).errors.length)
    expect(broken).toEqual([])
  })
})
