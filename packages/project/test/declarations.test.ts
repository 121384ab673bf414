import { expect, test } from 'vitest'
import { opened } from './support'

const library = `package d

// List holds items.
//
//go:generate stringer
type List[E any] struct {
	// First is the first.
	First E
	Size int // Size counts.
}

/* Add adds. */
func (l *List[E]) Add(item E) {}

// Limits.
const (
	Low = 1
	// High is high.
	High = 2
)
`
const user = `package m

import (
	"strings"

	"e.com/d"
)

func F(l d.List[int]) {
	local := l.First + l.Size + d.Low + d.High
	l.Add(local + len(strings.ToUpper("")))
}
`
const files = {
  'go.mod': 'module m\ngo 1.27\nrequire e.com/d v1.0.0',
  'm.go': user,
  '/cache/e.com/d@v1.0.0/go.mod': 'module e.com/d\ngo 1.27',
  '/cache/e.com/d@v1.0.0/d.go': library,
}
const env = { GOMODCACHE: '/cache' }

async function used(snapshot, name, id = 'm') {
  return [...(await snapshot.checked(id)).info.uses.values()].find((object) => object.name === name)
}

async function describe(snapshot, object) {
  const declaration = await snapshot.declarationOf(object)
  if (!declaration) return undefined
  const { file, line, name, extent, doc } = declaration
  const text = snapshot.text(file)
  return [line, text.slice(name.pos, name.end), text.slice(extent.pos, extent.end).split('\n')[0], doc]
}

test.each([
  ['List', [6, 'List', 'List[E any] struct {', 'List holds items.\n']],
  ['First', [8, 'First', 'First E', 'First is the first.\n']],
  ['Size', [9, 'Size', 'Size int', 'Size counts.\n']],
  ['Add', [13, 'Add', 'func (l *List[E]) Add(item E) {}', ' Add adds.\n']],
  ['Low', [17, 'Low', 'Low = 1', 'Limits.\n']],
  ['High', [19, 'High', 'High = 2', 'High is high.\n']],
  ['local', [10, 'local', 'local := l.First + l.Size + d.Low + d.High', '']],
  ['l', [9, 'l', 'l d.List[int]', '']],
  ['d', [6, '"e.com/d"', '"e.com/d"', '']],
  ['len', undefined],
  ['ToUpper', undefined],
])('the declaration of %s', async (name, expected) => {
  const { snapshot } = opened(files, { env }).project
  expect(await describe(snapshot, await used(snapshot, name))).toEqual(expected)
})

test('an object of an older snapshot is found where it is now, if it still is', async () => {
  const { project } = opened({ 'a.go': 'package m\nvar A, B int\nfunc _() { c := A + B; _ = c }' })
  const objects = await Promise.all(['A', 'B', 'c'].map((name) => used(project.snapshot, name)))
  const snapshot = project.apply({ overlay: { 'a.go': 'package m', 'b.go': 'package m\n\n// A moved.\nvar A int' } })
  expect(await Promise.all(objects.map((object) => describe(snapshot, object)))).toEqual([
    [4, 'A', 'A int', 'A moved.\n'],
    undefined,
    undefined,
  ])
})

test('what only a test declares is found from the external tests', async () => {
  const tests = {
    'a.go': 'package m',
    'in_test.go': 'package m\nvar Hook int',
    'x_test.go': 'package m_test\nimport "m"\nvar _ = m.Hook',
  }
  const { snapshot } = opened(tests, { tests: true }).project
  const hook = await used(snapshot, 'Hook', snapshot.packagesOf('x_test.go')[0].id)
  expect(await snapshot.declarationOf(hook)).toMatchObject({ file: '/m/in_test.go', line: 2, column: 5 })
})

test('the embedded library is declared in GOROOT, if there is one', async () => {
  const goroot = {
    '/go/VERSION': 'go1.27.0',
    '/go/src/go.mod': 'module std\ngo 1.27',
    '/go/src/strings/s.go': 'package strings\n// ToUpper shouts.\nfunc ToUpper(s string) string { return s }',
  }
  const { snapshot } = opened({ ...files, ...goroot }, { env: { ...env, GOROOT: '/go' } }).project
  expect(snapshot.graph.packages.map(({ id }) => id)).toEqual(['e.com/d', 'm'])
  expect(await snapshot.declarationOf(await used(snapshot, 'ToUpper'))).toMatchObject({
    file: '/go/src/strings/s.go',
    doc: 'ToUpper shouts.\n',
  })
})
