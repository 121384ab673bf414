import { callableAt, documentSymbols, incomingCalls, outgoingCalls, workspaceSymbols } from '@gotc/service'
import { expect, test } from 'vitest'
import { markedModule, shown } from './marked-module'

const files = {
  'store/store.go': `package store
const Limit = 1
type Getter interface{ Get(key string) int }
type Cache struct{ hits, misses int }
func (c *Cache) ‸Get(key string) int { return count[int](len(key)) + count(1) }
func count[T any](T) int { return 0 }`,
  'main.go':
    'package main\nimport "m/store"\nvar first = new(store.Cache).Get("")\nfunc getAll(g store.Getter) { g.Get("a"); g.Get("b") }',
}

test('the outline of a file, even one that is broken and not in the build', async () => {
  const { snapshot } = markedModule({ 'a_plan9.go': `${files['store/store.go']}\nfunc (` })
  const outline = ({ kind, name, detail, children }) => [`${kind} ${name} ${detail}`.trim(), ...children.map(outline)]
  expect((await documentSymbols(snapshot, '/m/a_plan9.go')).map(outline).slice(0, 4)).toEqual([
    ['constant Limit'],
    ['interface Getter interface{...}', ['method Get func(key string) int']],
    ['struct Cache struct{...}', ['field hits int'], ['field misses int']],
    ['method (*Cache).Get func(key string) int'],
  ])
})

test('a search ranks whole names first, and takes letters with gaps and a package', async () => {
  const { snapshot } = markedModule(files)
  const names = async (query) => (await workspaceSymbols(snapshot, query)).map(({ name }) => name)
  expect(await names('get')).toEqual(['Cache.Get', 'Getter.Get', 'Getter', 'getAll'])
  expect(await names('cmis')).toEqual(['Cache.misses'])
  const [limit] = await workspaceSymbols(snapshot, 'store.lim')
  expect(shown(snapshot, limit)).toBe('store/store.go: const «Limit» = 1')
})

test('callers and callees', async () => {
  const { snapshot, point } = markedModule(files)
  const counted = (calls) => calls.map(({ other, sites }) => [other.name, sites.length])
  expect(await callableAt(snapshot, point)).toMatchObject({ name: '(*Cache).Get', nameSpan: { pos: point.offset } })
  expect(counted(await outgoingCalls(snapshot, point))).toEqual([['count', 2]])
  const incoming = await incomingCalls(snapshot, point)
  expect(counted(incoming)).toEqual([
    ['first', 1],
    ['getAll', 2],
  ])
  const { file, nameSpan } = incoming[1].other
  expect(counted(await outgoingCalls(snapshot, { file, offset: nameSpan.pos }))).toEqual([['Get', 2]])
})
