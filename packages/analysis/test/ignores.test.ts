import { analyze } from '@gotc/analysis'
import { check } from '@gotc/checker'
import { parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'

/** Reports each `bad`, in Go files and in others. */
const finder = (name) => ({
  name,
  doc: '',
  usesOtherFiles: true,
  run({ files, otherFiles, ignoredFiles, report }) {
    for (const file of [...files, ...otherFiles, ...ignoredFiles])
      for (const { index } of file.text.matchAll(/bad\(/g)) report({ file, pos: index, end: index + 3 }, 'found')
  },
})
const [one, two] = [finder('one'), finder('two')]

function unitOf(sources, more = {}) {
  const files = Object.entries(sources).map(([name, text]) => parseFile(name, text, { comments: false }))
  return { ...check('p', files), files, ...more }
}
const listed = ({ diagnostics }) =>
  diagnostics.map(({ line, code, message }) => `${line} ${code === 'ignore' ? message : code}`)
const HEAD = 'package p; func bad (...any) int { return 0 }\n'
const found = (body, options = {}, analyzers = [one]) =>
  listed(analyze([unitOf({ 'a.go': HEAD + body })], analyzers, options))
const unused = (line, name = 'one') => `${line} //gotc:ignore silences nothing: ${name} has no finding here`

describe.each(['\n', '\r\n'])('with lines that end in %j', (newline) => {
  const inFunction = (...lines) => found(['func _() {', ...lines, '}', ''].join(newline))

  test('an ignore after code covers that line alone', () => {
    expect(inFunction('bad() //gotc:ignore one why', 'bad()')).toEqual(['4 one'])
    expect(inFunction('if true { //gotc:ignore one why', 'bad()', '}')).toEqual([unused(3), '4 one'])
  })

  test('an ignore on its own line covers all of the next statement, past comments and empty lines', () => {
    expect(inFunction('//gotc:ignore one why', '// more', '', 'if true {', 'bad()', '}', 'bad()')).toEqual(['9 one'])
    expect(inFunction('_ = []int{', '// gotc:ignore one why', 'bad(', 'bad()),', 'bad(),', '}')).toEqual(['7 one'])
    expect(inFunction('{', '//gotc:ignore one why', '}', 'bad()')).toEqual([unused(4), '6 one'])
  })

  test('one without a reason or a name silences nothing', () => {
    expect(inFunction('bad() //gotc:ignore one', 'bad() //gotc:ignore one -- ', 'bad() //gotc:ignore')).toEqual([
      '3 one',
      '3 //gotc:ignore needs a reason after one',
      '4 one',
      '4 //gotc:ignore needs a reason after one',
      '5 one',
      '5 //gotc:ignore needs the name of an analyzer, and then a reason',
    ])
  })
})

test('covers a declaration, or from above the package clause the file', () => {
  expect(found('// F is.\n//\n//gotc:ignore one why\nfunc F() {\nbad()\n}\nvar _ = bad()')).toEqual(['8 one'])
  expect(found('type T int\n//gotc:ignore one why\nfunc (T) M() {\nbad()\n}\nvar _ = bad()')).toEqual(['7 one'])
  expect(listed(analyze([unitOf({ 'a.go': `\ufeff//gotc:ignore one why\n${HEAD}var _ = bad()` })], [one]))).toEqual([])
  expect(found('//gotc:ignore one at the end')).toEqual([unused(2)])
})

test('is no ignore in a string, or within another comment', () => {
  expect(found('var _ = bad(`\n//gotc:ignore one why\n`) // see //gotc:ignore\n//gotc:ignored')).toEqual(['2 one'])
})

test('silences only the analyzers that it names, and answers for each', () => {
  expect(found('var _ = bad() //gotc:ignore one why', {}, [one, two])).toEqual(['2 two'])
  expect(found('var _ = bad() //gotc:ignore one, two why', {}, [one, two])).toEqual([])
  const quiet = { name: 'two', doc: '', run() {} }
  expect(found('var _ = bad() //gotc:ignore one,two why', {}, [one, quiet])).toEqual([unused(2, 'two')])
})

test('is left alone if its analyzer did not run or finish, and reported if there is none', () => {
  const text = '//gotc:ignore printf why\n//gotc:ignore prinft why\nvar _ int'
  expect(found(text)).toEqual([])
  expect(found(text, { otherAnalyzers: ['printf'] })).toEqual([
    '3 //gotc:ignore: no analyzer is named prinft; did you mean printf?',
  ])
  const failing = { name: 'one', doc: '', run: () => JSON.parse('') }
  expect(found('//gotc:ignore one why\nvar _ int', { otherAnalyzers: [] }, [failing])).toEqual([])
  expect(found('//gotc:ignore one why\nvar _ missing', {}, [{ ...one, runDespiteErrors: true }])).toEqual([])
})

test('is needed if either a package or its variant with tests needs it', () => {
  const withTests = { ...one, run: (pass) => pass.files.length > 1 && one.run(pass) }
  const text = `${HEAD}var _ = bad() //gotc:ignore one why\nvar _ int //gotc:ignore one why`
  const units = [unitOf({ 'a.go': text }), unitOf({ 'a.go': text, 'a_test.go': 'package p' })]
  expect(listed(analyze(units, [withTests]))).toEqual([unused(3)])
})

test('works in assembly, and is not judged in a file that is out of the build', () => {
  const assembly = `#include "a.h"\n${'TEXT ·f(SB),$0\n'.repeat(20)}//gotc:ignore one why\nbad(FP)\nbad(FP)\n`
  const otherFiles = [{ fileName: 'a.s', text: assembly }]
  const ignoredFiles = [{ fileName: 'b_plan9.go', text: 'package p\n//gotc:ignore one why\nvar _ int' }]
  expect(listed(analyze([unitOf({ 'a.go': HEAD }, { otherFiles, ignoredFiles })], [one]))).toEqual(['24 one'])
})

test.each([
  ['//nolint', true],
  ['// nolint // why', true],
  ['//nolint:govet', true],
  ['//nolint: errcheck, govet // why', true],
  ['//nolint:all', true],
  ['//nolint:one', true],
  ['//nolint:errcheck // govet', false],
  ['//nolintlint', false],
])('with the setting, %s silences: %s', (comment, silences) => {
  const text = `var _ = bad() ${comment}\nvar _ int ${comment}`
  expect(found(text, { nolint: true, otherAnalyzers: [] })).toEqual(silences ? [] : ['2 one'])
  expect(found(text)).toEqual(['2 one'])
})

test('options have defaults, and take only values of the same type', () => {
  const options = { limit: { doc: '', default: 3 }, names: { doc: '', default: [] } }
  const echo = {
    name: 'echo',
    doc: '',
    options,
    run: (pass) => pass.report(pass.files[0], JSON.stringify(pass.options)),
  }
  const run = (given) =>
    analyze([unitOf({ 'a.go': HEAD })], [echo], { options: { echo: given } }).diagnostics[0].message
  expect(run({ names: ['a'] })).toBe('{"limit":3,"names":["a"]}')
  expect(() => run({ names: 'a' })).toThrow('the option names of echo must be a list of strings')
  expect(() => run({ toString: 1 })).toThrow('analyzer echo has no option toString')
  expect(() => analyze([unitOf({ 'a.go': HEAD })], [{ ...echo, options: { a: 1 } }])).toThrow('needs a default')
})
