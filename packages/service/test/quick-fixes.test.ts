import { applyEdits } from '@gotc/rewrite'
import { quickFixes } from '@gotc/service'
import { analyzers } from '@gotc/vet'
import { describe, expect, test } from 'vitest'
import { markedModule } from './marked-module'

/** The text that each fix at the mark gives, by its title. Each must leave no finding. */
async function fixed(text, others = {}) {
  const { snapshot, point } = markedModule({ 'a.go': `package p\n\n${text}\n`, ...others }, { analyzers })
  const texts = {}
  for (const { title, edits } of await quickFixes(snapshot, {
    file: point.file,
    pos: point.offset,
    end: point.offset,
  })) {
    const overlay = Object.fromEntries(edits.map((it) => [it.file, applyEdits(snapshot.text(it.file), it.edits)]))
    expect((await snapshot.with({ overlay }).findings()).findings).toEqual([])
    texts[title] = Object.values(overlay).join('').replace('package p\n\n', '').trimEnd()
  }
  return texts
}

describe('imports', () => {
  test('each package that has the member is offered', async () => {
    expect(Object.keys(await fixed('var _ = ‸rand.Intn'))).toEqual(['Import "math/rand"'])
    expect(Object.keys(await fixed('var _ = ‸template.New'))).toEqual([
      'Import "html/template"',
      'Import "text/template"',
    ])
    expect(await fixed('‸var _ = lib.V', { 'x/lib/lib.go': 'package lib\nvar V int' })).toEqual({
      'Import "m/x/lib"': 'import "m/x/lib"\n\nvar _ = lib.V',
    })
  })

  test('an unused one is removed', async () => {
    expect(await fixed('import (\n\t‸"io"\n\t"os"\n)\n\nvar _ = os.Args')).toEqual({
      'Remove the import of "io"': 'import (\n\t"os"\n)\n\nvar _ = os.Args',
    })
  })
})

test.each([
  ['var count, _ = 1, ‸cuont', 'cuont', 'count'],
  ['import "strings"\nvar _ = strings.‸Toupper', 'Toupper', 'ToUpper'],
  ['var _ = struct{ Name string }{}.‸Nmae', 'Nmae', 'Name'],
  ['var _ = struct{ Name string }{‸name: ""}', 'name', 'Name'],
])('a near miss in %j', async (text, wrong, right) => {
  expect(await fixed(text)).toEqual({ [`Change ${wrong} to ${right}`]: text.replace(`‸${wrong}`, right) })
})

describe('a type that does not implement an interface', () => {
  test('gets the methods beside its others, with their imports', async () => {
    const type = 'package p\n\ntype T struct{}\n\nfunc (self *T) Close() error { return nil }\n\nvar x int\n'
    expect(await fixed('import "io/fs"\n\nvar _ fs.File = ‸&T{}', { 'b.go': type })).toEqual({
      'Declare the missing methods of fs.File': `import "io/fs"

type T struct{}

func (self *T) Close() error { return nil }

func (self *T) Read([]byte) (int, error) {
\tpanic("unimplemented")
}

func (self *T) Stat() (fs.FileInfo, error) {
\tpanic("unimplemented")
}

var x int`,
    })
  })

  test('may be generic, and its initial may be taken', async () => {
    const [text] = Object.values(await fixed('import "io"\n\ntype P[T any] []T\n\nvar _ io.Writer = ‸P[int]{}'))
    expect(text).toContain('func (P[T]) Write(p []byte) (n int, err error) {')
  })

  test('may only lack an address', async () => {
    const texts = await fixed('type E struct{}\nfunc (*E) Error() string\nvar _ error = ‸E{}')
    expect(Object.values(texts)).toEqual([expect.stringContaining('= &E{}')])
  })

  test('gets none if it is not ours, or has the method in another form', async () => {
    expect(await fixed('import "time"\nvar _ error = ‸time.Second')).toEqual({})
    expect(await fixed('type E int\nfunc (E) Error()\nvar _ error = ‸E(0)')).toEqual({})
  })
})

test.each([
  ['func G[T any](*T) {}', 'G(n)', ['G(&n)']],
  ['func G[T any]([]T) {}', 'G(array)', ['G(array[:])']],
  ['func G[T int](...T) {}', 'G(list)', ['G(list...)']],
  ['func G[T int](T) {}', 'G(pointer)', ['G(*pointer)']],
  [
    'func G[T any](a, b T) {}',
    'G(n, time.Second)',
    ['G(n, int(time.Second))', 'G(time.Duration(n), time.Second)', 'G[any](n, time.Second)'],
  ],
])('the tried fixes of explain for %j', async (generic, call, calls) => {
  const head = `import "time"\n${generic}\nfunc f(n int, array [2]int, list []int, pointer *int, _ time.Time) {\n`
  expect(Object.values(await fixed(`${head}‸${call}\n}`))).toEqual(calls.map((it) => `${head}${it}\n}`))
})

test("an analyzer's fix is offered on its line only", async () => {
  expect(Object.values(await fixed('func f(x int) {\n\t‸x = x\n}'))).toEqual(['func f(x int) {\n}'])
  expect(await fixed('‸func f(x int) {\n\tx = x\n}')).toEqual({})
})
