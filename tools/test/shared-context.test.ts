import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { Context } from '@gotc/types'
import { expect, test } from 'vitest'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

const context = new Context()
const importer = stdlibImporter({ context })

function checked(declarations) {
  const file = parseFile('p.go', `package p; import "sync/atomic"; ${declarations}`)
  const result = check('p', [file], { importer, context })
  expect(result.diagnostics.length).toBe(0)
  return result.package
}

async function collect() {
  // A new WeakRef holds its target until the event loop turns.
  await setTimeout()
  collectGarbage()
}

test.each([
  'type T int; var v atomic.Pointer[T]',
  'type T int; var v atomic.Pointer[map[string][]*T]',
  'type G[P any] struct{ atomic.Pointer[P] }; var v G[int]; var _ = v.Load()',
  'var v atomic.Pointer[struct{ X int }]',
  'var v atomic.Pointer[func(x int)]',
  'var v atomic.Pointer[interface{ M() }]',
  'func f() { type local int; var _ atomic.Pointer[local] }',
])('a shared context lets go of a package with %s', async (declarations) => {
  const dropped = new WeakRef(checked(declarations))
  await collect()
  expect(dropped.deref() === undefined).toBe(true)
})

test('an instance is remembered for as long as it could be asked for', async () => {
  const typeOfV = () => checked('var v atomic.Pointer[[]atomic.Int32]').scope.lookup('v').type
  const first = new WeakRef(typeOfV())
  await collect()
  expect(typeOfV() === first.deref()).toBe(true)
})
