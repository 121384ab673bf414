import { hover } from '@gotc/service'
import { expect, test } from 'vitest'
import { goroot, markedModule } from './marked-module'

const lib = `// Package lib lends.
package lib

// Map applies f.
func Map[T, R any](in []T, f func(T) R) []R { return nil }

const Size = 1 << 4 // in bytes

type Pair struct {
	// Left is first.
	Left int \`json:"l"\`
	error
}
func (p *Pair) Swap() {}`

async function hoverIn(body, files = {}, options = {}) {
  const main = `package main\nimport "m/lib"\n${body}`
  const { snapshot, point } = markedModule({ 'lib/lib.go': lib, 'main.go': main, ...files }, options)
  return hover(snapshot, point)
}

test('a generic call shows what was inferred', async () => {
  expect(await hoverIn('var _ = lib.‸Map([]int{}, func(int) string { return "" })')).toMatchObject({
    title: 'func lib.Map[T, R any](in []T, f func(T) R) []R',
    type: 'func(in []int, f func(int) string) []string',
    typeArguments: [
      { parameter: 'T', type: 'int' },
      { parameter: 'R', type: 'string' },
    ],
    doc: 'Map applies f.\n',
  })
})

test.each([
  ['var _ = lib.‸Size', { title: 'const lib.Size untyped int', value: '16', doc: 'in bytes\n' }],
  ['var _ = lib.Pair{‸Left: 1}', { title: 'field Left int', doc: 'Left is first.\n' }],
  ['var _ lib.‸Pair', { title: 'type lib.Pair struct {\n\tLeft int `json:"l"`\n\terror\n}' }],
  ['var _ = new(lib.Pair).‸Swap', { title: 'func (p *lib.Pair) Swap()' }],
  ['var _ ‸lib.Pair', { title: 'package lib ("m/lib")', doc: 'Package lib lends.\n' }],
  ['var _ = lib.Size ‸* 2', { title: 'lib.Size * 2', type: 'int', value: '32' }],
  ['func _(e error) { switch ‸v := e.(type) { case lib.Pair: _ = v } }', { title: 'var v error' }],
])('%s', async (body, expected) => {
  expect(await hoverIn(body)).toMatchObject(expected)
})

test('what is predeclared is documented in GOROOT', async () => {
  expect(await hoverIn('var _ = ‸len("")', goroot.files, goroot.options)).toMatchObject({ doc: 'len counts.\n' })
})

test('white space has nothing to tell', async () => {
  expect(await hoverIn('func _() { ‸ }')).toBeUndefined()
})
