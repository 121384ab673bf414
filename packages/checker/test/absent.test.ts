// Each program is checked against its ERROR comments. Only the imports of absent packages may be at fault beside them.
import { check, verify } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { isUnknown, isValid } from '@gotc/types'
import { expect, test } from 'vitest'

const stdlib = stdlibImporter()
const importer = { import: (path) => (path.includes('.') ? { reason: 'absent', absent: true } : stdlib.import(path)) }

const PROGRAMS = {
  'a package may have any name': `
    import ("gopkg.in/yaml.v3"; "k8s.io/api/core/v1"; "a.test/go-colour"; "a.test/hash/v2"; "a.test/client")
    var _, _, _, _ = yaml.Marshal, v1.Pod{}, colour.Red, hash.Sum
    func _() { client := remote.Dial(); client.Close() }`,
  'a name that is only guessed clashes with none': `
    import ("a.test/errors"; "errors"; "a.test/store")
    var store, _, _ = storage.Open(), errors.New, faults.Wrap`,
  'a qualifier is undefined once each import has its name': `
    import ("a.test/go-colour"; other "a.test/other")
    var _, _, _ = fmt /* ERROR "undefined: fmt" */ .Sprint, colour.Red, other.Thing`,
  'only exported names can be selected': `
    import "a.test/lib"
    var _ = lib.hidden /* ERROR "not exported by package lib" */
    var _ = user /* ERROR "undefined: user" */ .name`,
  'a dot import may declare any exported name': `
    import . "a.test/lib"
    var _ [Size]Thing = Default.Make()
    var _ = thing /* ERROR "undefined: thing" */`,
  'an embedded field may have any exported member': `
    import ("a.test/lib"; "io")
    type Deep struct{ Name int }
    type Middle struct{ Deep }
    type T struct { *lib.Base; Middle; own int }
    func (T) Close() {}
    var _ io.Reader = T{}
    var _ io.Closer = T /* ERROR "wrong type for method Close" */ {}
    var _ string = T{}.Name + T{}.Arg(0)
    var _ string = T /* ERROR "cannot use" */ {}.own
    var _ = T{}.owm /* ERROR "no field or method owm" */`,
  'an embedded interface may have any method': `
    import ("a.test/lib"; "io")
    type I interface { lib.Reader; Own() }
    func _(i I) io.Reader { i.Read(nil); return i }
    var _ I = 1 /* ERROR "missing method Own" */`,
  'a type that is defined by an unknown one may be anything, but is distinct': `
    import "a.test/lib"
    type (A = lib.T; D lib.T)
    func _(a A, d D, n int) {
      n, d = a, n
      _, _, _, _ = d[0], d[1:], *d, <-d
      _ = d.(error)
      d(); d <- 1; d++
      for range d {}
      n = d /* ERROR "cannot use d (variable of type D) as int value" */
    }`,
  'a call may have any number of results': `
    import "a.test/lib"
    func two(int, string) {}
    func _() (int, error) {
      a, b, c := lib.F()
      v, ok := lib.Table[a]
      two(lib.F(b, c, v, ok))
      copy(lib.F())
      _, _ = lib /* ERROR "2 variables but 1 value" */ .V
      return lib.F()
    }`,
  'a constraint may admit anything': `
    import "a.test/lib"
    func sum[T lib.Number | ~string](all ...T) (t T) { for _, one := range all { t += one }; return }
    func key[K lib.Key](map[K]int) {}
    var _ = sum(1.5, 2)`,
  'what cannot be inferred is unknown': `
    import ("a.test/lib"; "slices")
    func id[T any](t T) T { return t }
    var _ = slices.Max(lib.List).Field
    var _ lib.Func = id
    var _ = lib.Map[int, string](nil, id)
    var _ string = slices /* ERROR "(value of type int) as string value" */ .Index(lib.List, 1)`,
  'what a literal or a call mentions is used, and is checked': `
    import ("a.test/lib"; "os")
    func _() int {
      key, value, unused /* ERROR "declared and not used" */ := 1, 2, 3
      _ = lib.T{key: value, Field: {{os.Args}}}
      lib.F(1 /* ERROR "mismatched types" */ + "")
    } /* ERROR "missing return" */
    var Field = lib.T{Field: 1}`,
}

test.each(Object.entries(PROGRAMS))('%s', (_, text) => {
  const failures = verify([parseFile('a.go', `package p${text}`)], { importer })
  expect(failures.filter(({ message }) => !message.startsWith('could not import'))).toEqual([])
})

test('the import is still an error, and what comes from it is valid', () => {
  const file = parseFile('a.go', 'package p\nimport "a.test/lib/v2"\nvar V = lib.New()')
  const { package: pkg, diagnostics } = check('p', [file], { importer })
  const { type } = pkg.scope.lookup('V')
  expect(diagnostics.map(({ code }) => code)).toEqual(['BrokenImport'])
  expect([String(type), isValid(type), isUnknown(type)]).toEqual(['unknown type', true, true])
  expect(pkg.imports).toMatchObject([{ name: 'lib', fake: true, absent: true }])
})
