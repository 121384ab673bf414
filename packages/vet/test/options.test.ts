import { testAnalyzer } from '@gotc/analysis'
import { stdlibImporter } from '@gotc/stdlib'
import { printf, unusedresult } from '@gotc/vet'
import { expect, test } from 'vitest'

const run = (analyzer, text, options) => () =>
  testAnalyzer(analyzer, { 'a/a.go': text }, { importer: stdlibImporter(), options })

test('printf checks the functions that are listed, and their wrappers', () => {
  const text = `package a
    type L struct{}
    func (*L) Warnf(string, ...any) {}
    func (*L) Otherf(string, ...any) {}
    func Note(...any) {}
    func Self(...any) {}
    func wrap(f string, a ...any) { new(L).Warnf(f, a...) }
    func _(l *L) {
      l.Warnf("%d", "") // want "wrong type"
      wrap("%d") // want "reads arg"
      Note("%d", 1) // want "directive"
      l.Otherf("%d", "")
      Self(1)
    }`
  expect(run(printf, text, { funcs: ['(*a.L).Warnf', 'note', 'Self'] })).not.toThrow()
  expect(run(printf, text, {})).toThrow('no diagnostic matches')
})

test('unusedresult adds what is listed to its own', () => {
  const text = `package a
    import ("errors"; "strings"; "time")
    func _(t time.Time) {
      strings.TrimSpace("") // want "strings.TrimSpace"
      t.Add(1) // want "Add"
      t.GoString() // want "GoString"
      errors.New("") // want "errors.New"
      strings.ToUpper("")
    }`
  const options = { funcs: ['strings.TrimSpace', '(time.Time).Add'], stringMethods: ['GoString'] }
  expect(run(unusedresult, text, options)).not.toThrow()
})
