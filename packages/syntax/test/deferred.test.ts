import { parseFile } from '@gotc/syntax'
import { createNameCache } from '@gotc/syntax/internal'
import { expect, test } from 'vitest'
import { shape } from './helpers'

const SOURCE = `package p
func a()
func b(x, y int, rest ...string) (n int, err error) { return }
func (r *R) c(
	/*line other.go:7:1*/ f func() struct{ x [len(T{})]int }, // why
) <-chan interface{ m() } { return nil }
func d[T any](T) T
func e() []int
`

test('a deferred signature reads as a parsed one, in any order', () => {
  const describe = (options) => {
    const file = parseFile('a.go', SOURCE, { comments: false, ...options })
    const functions = file.decls.toReversed().map((it) => [it.pos, it.end, it.type.pos, it.type.end, shape(it)])
    return { functions, errors: file.errors, last: file.position(SOURCE.length - 1) }
  }
  expect(describe({ deferSignatures: true, deferFunctionBodies: true })).toEqual(describe({}))
})

test('files that share a cache of names keep their own', () => {
  const nameCache = createNameCache(0)
  const names = Array.from({ length: 500 }, (_, index) => `n${index}`)
  const parsed = names.map((name) => parseFile('a.go', `package ${name}`, { nameCache }).name.name)
  expect(parsed).toEqual(names)
})
