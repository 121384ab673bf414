import { memoryFileSystem } from '@gotc/loader'
import { openProject } from '@gotc/project'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

const source = (body, result = 'int') =>
  `package p\nimport "os"\nfunc f() { ${body} }\nfunc g() (r ${result}) { other := 1; return }`

function start() {
  const files = { '/m/go.mod': 'module m\ngo 1.27', '/m/a.go': source(''), '/m/b.go': 'package p\nvar v string' }
  return openProject({ fileSystem: memoryFileSystem(files), dir: '/m' }).snapshot
}

function draftOf(snapshot, text) {
  const pos = text.indexOf('{') + 1
  return snapshot.draft(parseFile('/m/a.go', text), { pos, end: pos })
}

const declared = ({ info }) => [...info.defs.values()].map(({ name, type }) => `${name} ${type}`)

test('a draft has facts about the declarations at the span, and no others', async () => {
  const draft = await draftOf(start(), source('x, y, z := g(), v, os.Args'))
  expect(declared(draft)).toEqual(['f func()', 'x int', 'y string', 'z []string'])
})

test('the package is checked again only if more than bodies differ', async () => {
  const snapshot = start()
  const first = await draftOf(snapshot, source('x := g()'))
  const typed = snapshot.with({ overlay: { 'a.go': source('y := g(') } })
  expect((await draftOf(typed, source('y := g()'))).package).toBe(first.package)
  expect(declared(await draftOf(typed, source('y := g()', 'bool')))).toContain('y bool')
  const other = typed.with({ overlay: { 'b.go': 'package p\nvar v rune' } })
  expect(declared(await draftOf(other, source('y := v', 'bool')))).toContain('y rune')
})

test("a function's new signature needs no check of the package until its body is asked about", async () => {
  const snapshot = start()
  const first = await draftOf(snapshot, source(''))
  const text = source('x := f()').replace('f()', 'f() bool')
  const pos = text.indexOf('bool')
  expect((await snapshot.draft(parseFile('/m/a.go', text), { pos, end: pos })).package).toBe(first.package)
  expect(declared(await draftOf(snapshot, text))).toContain('x bool')
})

test('it leaves no trace in the answers about the snapshot', async () => {
  const snapshot = start()
  await draftOf(snapshot, source('_ = os.Args'))
  expect((await snapshot.diagnosticsOf('a.go')).findings.map(({ code }) => code)).toEqual(['UnusedImport', 'UnusedVar'])
})

test('a file of no package has none', async () => {
  expect(await start().draft(parseFile('/m/c.go', 'package p'), { pos: 0, end: 0 })).toBeUndefined()
})
