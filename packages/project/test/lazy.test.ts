import { checkOnce, openProject } from '@gotc/project'
import { analyzers } from '@gotc/vet'
import { describe, expect, test } from 'vitest'
import { changingDisk, lines, pretendRunner } from './support'

const FILLERS = Array.from({ length: 20 }, (_, index) => `e.com/d/f${index}`)

/** A module that imports the vendored package `d`, which imports enough others for all of them to be lazy. */
function vendoring(declarations, body, more = {}) {
  const disk = changingDisk({
    'go.mod': 'module m\ngo 1.27\nrequire e.com/d v1.0.0\n',
    'vendor/modules.txt': `# e.com/d v1.0.0\n## explicit; go 1.27\ne.com/d\n${FILLERS.join('\n')}\n`,
    'vendor/e.com/d/d.go': `package d\n${declarations}\n`,
    'vendor/e.com/d/fill.go': `package d\n${FILLERS.map((path) => `import _ "${path}"\n`).join('')}`,
    ...Object.fromEntries(FILLERS.map((path) => [`vendor/${path}/f.go`, 'package f\ntype T struct{ N int }\n'])),
    'm.go': `package m\nimport "e.com/d"\n${body}\n`,
    'n/n.go': 'package n\n',
    ...more,
  })
  return { disk, options: { fileSystem: disk.fileSystem, dir: '/m' } }
}

const vendoredReads = ({ read }) =>
  read.filter((path) => path.startsWith('/m/vendor/e.com/d/f') && path.endsWith('/f.go'))

test('a dependency is read only if something of it is needed', async () => {
  const { disk, options } = vendoring(
    'import (f "e.com/d/f3"; g "e.com/d/f4")\ntype A struct{ F f.T }\ntype B struct{ G g.T }\nfunc New(*B) A { return A{} }',
    'var _ string = d.New(nil).F.N',
  )
  const { report } = await checkOnce(options)
  expect(lines(report)).toEqual([
    '/m/m.go:3: cannot use d.New(nil).F.N (value of type int) as string value in variable declaration',
  ])
  expect(vendoredReads(disk)).toEqual(['/m/vendor/e.com/d/f3/f.go'])
})

test('an error in a declaration that is not used goes unnoticed', async () => {
  const { options } = vendoring('const Good = 1\nvar Bad Missing', 'var _ = d.Good')
  expect((await checkOnce(options)).report.brokenDependencies).toEqual([])
  expect((await openProject(options).snapshot.diagnostics()).brokenDependencies).toHaveLength(1)
})

test('a folder that replaces a module is checked whole', async () => {
  const { disk, options } = vendoring('const Good = 1\nvar Bad Missing', 'var _ = d.Good')
  const vendored = Object.entries(disk.files).filter(([name]) => name.startsWith('vendor/'))
  disk.write({
    ...Object.fromEntries(
      vendored.flatMap(([name, text]) => [
        [name, null],
        [name.replace('vendor/e.com/', ''), text],
      ]),
    ),
    'vendor/modules.txt': null,
    'go.mod': 'module m\ngo 1.27\nrequire e.com/d v1.0.0\nreplace e.com/d => ./d\n',
    'd/go.mod': 'module e.com/d\ngo 1.27\n',
  })
  expect((await checkOnce(options)).report.brokenDependencies.map(({ id }) => id)).toEqual(['e.com/d'])
})

const STOPS =
  'import ("context"; "e.com/d")\nfunc _(b bool) {\n\t_, cancel := context.WithCancel(nil)\n\tif b {\n\t\tCALL\n\t\treturn\n\t}\n\tcancel()\n}'
const stopping = (call) => ({ 'm.go': `package m\n${STOPS.replace('CALL', call)}\n` })

/** The declarations of the dependency, the importer, and how many findings and broken dependencies there are. */
const CASES = {
  'constants in a group': ['const (A = 1 << iota; B; C)\nconst D = len([C]int{})', 'var _ [d.D]int = [3]int{}', 1, 0],
  'methods, promoted and generic': [
    'type L[T any] struct{ *base }\ntype base struct{}\ntype alias = base\nfunc (*alias) M() int\nfunc (L[T]) Get() (t T) { return }',
    'var l d.L[string]\nvar _, _ string = l.M(), l.Get()',
    1,
    0,
  ],
  'variables that share a value': ['var A, B = two()\nfunc two() (int, string)', 'var _ int = d.B', 1, 0],
  'an undefined type': ['func F() Missing', 'var _ int = d.F()', 0, 1],
  'a syntax error': ['const A = 1\nfunc (', 'var _ = d.A', 0, 1],
  'a type that contains itself': ['type T struct{ u U }\ntype U [1]T', 'var _ = d.T{} == d.T{}', 0, 1],
  'types that name each other': ['type T U\ntype U T', 'var _ d.T', 0, 1],
  'a wrapper of Printf': [
    'import "fmt"\nfunc Logf(f string, a ...any) { logf(f, a...) }\nfunc logf(f string, a ...any) { fmt.Printf(f, a...) }',
    'func _() { d.Logf("%d", "") }',
    1,
    0,
  ],
  'a wrapper of a variable, behind an interface': [
    `import "fmt"
    var logf = func(f string, a ...any) { fmt.Printf(f, a...) }
    type T int
    func (T) Logf(f string, a ...any) { logf(f, a...) }
    type I interface{ Logf(string, ...any) }
    var Log I = T(0)`,
    'func _() { d.T(0).Logf("%d", ""); d.Log.Logf("%d", "") }',
    2,
    0,
  ],
  'a function with a wrapper inside it': [
    'import "fmt"\nfunc Logf(string, ...any) { logf := func(f string, a ...any) { fmt.Printf(f, a...) }; logf("") }',
    'func _() { d.Logf("%d", "") }',
    0,
    0,
  ],
  'a function that returns': ['func Stop() { println() }', '', 2, 0, stopping('d.Stop()')],
  'a function that stops only at times': [
    'func Stop(b bool) { println(); if b { exit() } }\nfunc exit() { panic(0) }',
    '',
    2,
    0,
    stopping('d.Stop(true)'),
  ],
  'a method that never returns': [
    'import "os"\ntype T int\nfunc (T) Stop() { exit() }\nfunc exit() { os.Exit(1) }',
    '',
    0,
    0,
    stopping('d.T(0).Stop()'),
  ],
  'a circle of calls that never return': [
    'func F(b bool) { if b { G() }; panic(0) }\nfunc G() { H() }\nfunc H() { F(false) }',
    '',
    2,
    0,
    stopping('d.G()'),
  ],
}

describe.each(Object.entries(CASES))('%s', (_, [declarations, body, findings, broken, more]) => {
  test.each(['alone', 'with a store', 'on threads'])('is as in a whole check, %s', async (mode) => {
    const options = { ...vendoring(declarations, body, more).options, analyzers, analyzeComments: false }
    const whole = await openProject(options).snapshot.findings()
    expect([whole.findings.length, whole.brokenDependencies.length]).toEqual([findings, broken])
    const equipment = { 'with a store': { store: new Map() }, 'on threads': { runner: pretendRunner(options) } }[mode]
    expect((await checkOnce({ ...options, ...equipment })).report).toEqual(whole)
  })
})

test('a stored result does not outlast a change to a lazy dependency', async () => {
  const { disk, options } = vendoring('import f "e.com/d/f7"\nvar V f.T', 'var _ int = d.V.N')
  const found = async (store) => lines((await checkOnce({ ...options, store })).report)
  const store = new Map()
  expect(await found(store)).toEqual([])
  disk.write({ 'vendor/e.com/d/f7/f.go': 'package f\ntype T struct{ N bool }\n' })
  expect(await found(store)).toHaveLength(1)
})
