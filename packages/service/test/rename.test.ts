import { applyEdits } from '@gotc/rewrite'
import { renamable, rename, textOf } from '@gotc/service'
import { describe, expect, test } from 'vitest'
import { goroot, markedModule } from './marked-module'

/** The files that differ after a rename at the mark, or its refusal. */
async function renamed(files, newName, options = {}, host = {}) {
  const { snapshot, point } = markedModule(files, host)
  const result = await rename(snapshot, point, newName, options)
  if ('refusal' in result) return result.refusal
  return Object.fromEntries(
    result.edits.map(({ file, edits }) => [file.replace('/m/', ''), applyEdits(snapshot.text(file), edits)]),
  )
}

const inOneFile = (text) => ({ 'm.go': `package m\n${text}` })

test.each([
  ['a local', 'func _(‸a int) { _ = a; { a := 1; _ = a } }', 'func _(Z int) { _ = Z; { a := 1; _ = a } }'],
  [
    'a local, to a name that is used apart from it',
    'func _() { { var ‸a int; _ = a }; var Z int; _ = Z }',
    'func _() { { var Z int; _ = Z }; var Z int; _ = Z }',
  ],
  ['an import with no name', 'import "os"\nvar _ = ‸os.Args', 'import Z "os"\nvar _ = Z.Args'],
  ['an import with a name', 'import ‸o "os"\nvar _ = o.Args', 'import Z "os"\nvar _ = Z.Args'],
  ['one of two init functions', 'func init() {}\nfunc ‸init() {}', 'func init() {}\nfunc Z() {}'],
  ['a label', 'func _() { ‸L: for { break L } }', 'func _() { Z: for { break Z } }'],
  [
    'a type with its embeddings',
    'type T int\ntype S struct{ *T }\nvar _ = S{T: nil}.‸T',
    'type Z int\ntype S struct{ *Z }\nvar _ = S{Z: nil}.Z',
  ],
  [
    'a local type with its embeddings',
    'func _() { type ‸T int; _ = struct{ T }{}.T }',
    'func _() { type Z int; _ = struct{ Z }{}.Z }',
  ],
  [
    'doc comments',
    '// Run is no Run.\nfunc ‸Run() {}\n// See [Run], not a[Run].\nvar _ = 1',
    '// Z is no Run.\nfunc Z() {}\n// See [Z], not a[Run].\nvar _ = 1',
  ],
  [
    'the receivers of a type, where they can be',
    'type T int\nfunc (‸t T) A() T { return t }\nfunc (u *T) B() *T { return u }\nfunc (t T) C(Z int) {}',
    'type T int\nfunc (Z T) A() T { return Z }\nfunc (Z *T) B() *T { return Z }\nfunc (t T) C(Z int) {}',
  ],
  [
    'in spite of an error that was there',
    'type S struct{ ‸a int }\nvar _ string = S{}.a',
    'type S struct{ Z int }\nvar _ string = S{}.Z',
  ],
])('renames %s', async (_, before, after) => {
  expect(await renamed(inOneFile(before), 'Z')).toEqual(inOneFile(after))
})

test('a method of an interface takes its implementations along, in every package', async () => {
  const files = {
    'a/a.go': 'package a\ntype I interface{ ‸M() }',
    'b/b.go': 'package b\ntype T int\nfunc (T) M() {}\ntype U int\nfunc (U) M(int) {}',
    'm_test.go': 'package m\nimport ("m/a"; "m/b")\nvar _ = a.I(b.T(0)).M',
  }
  expect(await renamed(files, 'Z')).toEqual({
    'a/a.go': 'package a\ntype I interface{ Z() }',
    'b/b.go': 'package b\ntype T int\nfunc (T) Z() {}\ntype U int\nfunc (U) M(int) {}',
    'm_test.go': 'package m\nimport ("m/a"; "m/b")\nvar _ = a.I(b.T(0)).Z',
  })
})

test.each([
  'var _ I = T{}',
  'func _(i I) { i = T{} }',
  'func _() I { return T{} }',
  'func f() (T, int)\nfunc _() (I, int) { return f() }',
  'func f(int, ...I)\nfunc _() { f(0, nil, T{}) }',
  'var _ = append([]I{}, T{})',
  'var _ = I(T{})',
  'var _ = I(nil).(T)',
  'var _ = I(nil) == T{}',
  'var _ = map[I]int{}[T{}]',
  'var _ = map[I]int{T{}: 0}',
  'var _ = []*struct{ i I }{{T{}}}',
  'func _(c chan I) { c <- T{} }',
  'func _(i I) { for _, i = range []T{} {} }',
  'func _(i I, all func(func(T) bool)) { for i = range all {} }',
  'func _(i I) { switch i { case T{}: } }',
  'func _(i I) { switch i.(type) { case T: } }',
  'func f[P I](P)\nfunc _() { f(T{}) }',
  'type G[P I] int\nvar _ G[T]',
  'func f[P interface{ M() }](p P) I { return p }\nvar _ = f[T]',
  'var _ I = struct{ T }{}',
  'var j interface{ M() } = T{}\nvar _ I = j',
])('a method follows that of the interface after %s', async (use) => {
  const text = `type I interface{ ‸M() }\ntype T struct{}\nfunc (T) M() {}\n${use}\n`
  const unused = 'type U struct{}\nfunc (U) M() {}'
  expect(await renamed(inOneFile(text + unused), 'Z')).toEqual(inOneFile(text.replace(/‸?M\(/g, 'Z(') + unused))
})

describe('refuses', () => {
  test.each([
    ['var ‸a, b int', 'b', 'would clash: /m/m.go:2: b redeclared'],
    ['import "os"\nvar ‸a = os.Args', 'os', 'would clash'],
    ['import . "os"\nvar ‸a = Args', 'Exit', 'would clash'],
    ['type T struct{ ‸a int }\nfunc (T) b() {}', 'b', 'would clash'],
    ['var b int\nfunc _(‸a int) int {\nreturn a + b }', 'b', 'would shadow the b that is used at /m/m.go:4'],
    ['var ‸a int\nfunc _(b int) int {\nreturn a + b }', 'b', 'would leave it shadowed by another b at /m/m.go:4'],
    ['func ‸f(string) int { return len("") }', 'len', 'would shadow the len'],
    ['type E struct{ b int }\ntype T struct{ E; ‸a int }\nvar _ = T{}.b', 'b', 'would shadow the b'],
    ['func _() { a := 1; ‸b, c := 2, 3; _, _, _ = a, b, c }', 'a', 'would shadow'],
    ['type T int\nfunc (T) ‸Error() string\nvar _ error = T(0)', 'Z', 'would break an interface: /m/m.go:4'],
    [
      'type A struct{ ‸x int }\ntype B struct{ x int }\nvar _ = B(A{})',
      'y',
      'would cause an error: /m/m.go:4: cannot convert',
    ],
    ['var ‸a int\nvar _ = a', '_', 'would cause an error'],
    ['var ‸a int', 'init', 'would change what its declaration'],
    ['var ‸a int', 'func', '"func" is not an identifier'],
    ['var ‸a int', 'b c', 'is not an identifier'],
    ['var _ ‸int', 'Z', 'int is predeclared'],
    ['func ‸f() {}', 'init', 'would change what its declaration'],
    ['import "os"\nvar _ = os.‸Args', 'Z', 'Args is declared in os, which is not part of this project'],
    ['var ‸a int\nfunc {', 'Z', '/m/m.go has syntax errors'],
  ])('%s to %s', async (text, newName, reason) => {
    expect(await renamed(inOneFile(text), newName)).toContain(reason)
  })

  test('to unexport a name that another package uses', async () => {
    const files = { 'a/a.go': 'package a\nvar ‸V int', 'm.go': 'package m\nimport "m/a"\nvar _ = a.V' }
    expect(await renamed(files, 'v')).toBe('renaming V to v would unexport it, but it is used in /m/m.go')
  })
})

test('reaches into a dependency only when it may', async () => {
  const files = {
    'go.mod': 'module m\ngo 1.27\nrequire d.org/d v1.0.0\nreplace d.org/d => ../d',
    '/d/go.mod': 'module d.org/d',
    '/d/d.go': 'package d\ntype T struct{ F int }\nfunc (t T) M() {}\nfunc f() { var _ interface{ M() } = T{F: 1} }',
  }
  const using = (member) => ({ ...files, ...inOneFile(`import "d.org/d"\nvar _ = d.T{}.‸${member}`) })
  expect(await renamed(using('F'), 'Z')).toContain('not part of this project')
  expect(Object.keys(await renamed(using('F'), 'Z', { dependencies: true }))).toEqual(['/d/d.go', 'm.go'])
  expect(await renamed(using('M'), 'Z', { dependencies: true })).toContain('would break an interface')
})

test('after a rename in GOROOT, the project checks against the edited files', async () => {
  const files = { ...goroot.files, ...inOneFile('import "errors"\nvar Z = errors.‸New') }
  const { project, snapshot, point } = markedModule(files, goroot.options)
  const { edits, foreignFiles } = await rename(snapshot, point, 'Z', { dependencies: true })
  expect(foreignFiles).toEqual(['/go/src/errors/errors.go'])
  const [standard, own] = edits.map(({ file, edits }) => ({ [file]: applyEdits(textOf(snapshot, file), edits) }))
  expect((await project.apply({ overlay: own }).diagnostics()).findings).toHaveLength(1)
  expect((await project.apply({ overlay: standard }).diagnostics()).findings).toEqual([])
})

test('a trial leaves what the project knows as it was', async () => {
  const { project, snapshot, point } = markedModule({
    'a/a.go': 'package a\ntype T struct{ ‸F int }',
    'b/b.go': 'package b',
  })
  await snapshot.diagnostics()
  expect(await renamable(snapshot, point)).toEqual({ pos: point.offset, end: point.offset + 1, name: 'F' })
  await rename(snapshot, point, 'G')
  const checked = []
  await project
    .apply({ overlay: { 'b/b.go': 'package b\n' } })
    .diagnostics({ onProgress: (_done, _total, id) => checked.push(id) })
  expect(checked).toEqual(['m/b'])
})
