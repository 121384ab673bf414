import { setImmediate as nextTask } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { opened } from './support'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

async function countAlive(references) {
  await nextTask()
  collect()
  return references.filter((reference) => reference.deref()).length
}

test('old snapshots and their packages are garbage', async () => {
  const { project } = opened({ 'b/b.go': 'package b\nimport ("m/a"; "sync/atomic")\nvar V atomic.Pointer[a.T]' })
  const [snapshots, imported] = [[], []]
  async function edit(round) {
    const snapshot = project.apply({ overlay: { 'a/a.go': `package a\ntype T struct{ F${round} int }` } })
    await snapshot.diagnostics()
    await snapshot.diagnosticsOf('b/b.go')
    snapshots.push(new WeakRef(snapshot))
    imported.push(new WeakRef((await snapshot.checked('m/b')).package.imports[0]))
  }
  for (let round = 0; round < 20; round++) await edit(round)
  expect([await countAlive(snapshots), await countAlive(imported)]).toEqual([1, 1])
})

test('only open packages and a few recent ones keep their trees', async () => {
  const names = Array.from({ length: 20 }, (_, index) => `p${index}`)
  const { project } = opened(Object.fromEntries(names.map((name) => [`${name}/p.go`, 'package p'])))
  const snapshot = project.apply({ overlay: { 'p0/p.go': 'package p' } })
  const trees = []
  const visit = async (name) => trees.push(new WeakRef((await snapshot.checked(`m/${name}`)).files[0]))
  for (const name of names) await visit(name)
  expect([await countAlive(trees), await countAlive(trees.slice(0, 1))]).toEqual([9, 1])
})
