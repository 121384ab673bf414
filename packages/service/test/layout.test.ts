import { format } from '@gotc/format'
import { applyEdits } from '@gotc/rewrite'
import { foldingRanges, formatFile, organizeImports, selectionRanges } from '@gotc/service'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { editsBetween } from '../src/layout/difference'
import { markedModule } from './marked-module'

const file = '/m/a.go'
const editsOf = (feature, text, others = {}) => feature(markedModule({ 'a.go': text, ...others }).snapshot, file)
const after = async (feature, text, others) => applyEdits(text, await editsOf(feature, text, others))

describe('formatting', () => {
  test('gives small edits', async () => {
    const text = 'package p\nfunc f() {\nx:=1\n\t_ = x\n\n\n}\n'
    expect(await after(formatFile, text)).toBe(format(text).text)
    expect((await editsOf(formatFile, text)).map(({ pos, end }) => text.slice(pos, end))).toEqual(['', 'x:=', '\n'])
  })

  test('keeps CRLF', async () => {
    expect(await after(formatFile, 'package p\r\nvar  x int\r\n')).toBe('package p\r\n\r\nvar x int\r\n')
  })

  test('leaves a file with syntax errors alone', async () => {
    expect(await editsOf(formatFile, 'package p\nvar  x = (')).toEqual([])
    expect(await editsOf(organizeImports, 'package p\nimport "os"\nvar  x = (')).toEqual([])
  })

  test('the edits between any two texts lead from one to the other, and cut no character or line ending', () => {
    const text = fc
      .array(fc.constantFrom('a', 'b', ' ', '\n', '\r\n', '😀', '😁'), { size: 'large' })
      .map((it) => it.join(''))
    fc.assert(
      fc.property(text, text, (before, wanted) => {
        const edits = editsBetween(before, wanted)
        expect(applyEdits(before, edits)).toBe(wanted)
        for (const at of edits.flatMap(({ pos, end }) => [pos, end]))
          expect(before.slice(0, at)).not.toMatch(/[\r\ud83d]$/)
      }),
    )
  })
})

describe('organizing imports', () => {
  test('adds, removes, groups and sorts them, and touches nothing else', async () => {
    const text =
      'package p\n\nimport (\n"sort"\n\t"os"\n\t"fmt"\n)\n\nvar _,_, _,_,_ = lib.V, fmt.Sprint, sort.Ints, io.EOF, own.X\n'
    const others = { 'lib/lib.go': 'package lib\nvar V int', 'b.go': 'package p\nvar own struct{ X int }' }
    expect(await after(organizeImports, text, others)).toBe(
      text.replace(/\(.*\)/s, '(\n\t"fmt"\n\t"io"\n\t"m/lib"\n\t"sort"\n)'),
    )
  })

  test('sees what has just been typed in another package', async () => {
    const { snapshot } = markedModule({ 'a.go': 'package p\n\nvar _ = lib.New\n', 'lib/lib.go': 'package lib\n' })
    expect(await organizeImports(snapshot, file)).toEqual([])
    const edited = snapshot.with({ overlay: { 'lib/lib.go': 'package lib\nfunc New() {}\n' } })
    expect(applyEdits(edited.text(file), await organizeImports(edited, file))).toContain('import "m/lib"')
  })
})

test('what spans lines can be folded, up to the line of its closing bracket', async () => {
  const text =
    '// A\n// b\npackage p\nimport (\n"os"\n)\nfunc f(a int) {\nswitch {\ncase true:\ng(1,\n2)\n}\n}\nvar _ = T{1}'
  const folds = await editsOf(foldingRanges, text)
  expect(folds.map(({ kind, pos, end }) => [kind, text.slice(pos, end)])).toEqual([
    ['comment', '\n// b'],
    ['imports', '\n"os"'],
    ['code', '\nswitch {\ncase true:\ng(1,\n2)\n}'],
    ['code', '\ncase true:\ng(1,\n2)'],
    ['code', '\ng(1,\n2)'],
    ['code', '1,\n2'],
  ])
})

test('a selection grows by the syntax', async () => {
  const text = 'package p\nvar _ = f(a.bc+1, "x y") // note\n'
  const { snapshot } = markedModule({ 'a.go': text })
  const chains = await selectionRanges(
    snapshot,
    file,
    ['c+', ' y', 'ote'].map((it) => text.indexOf(it)),
  )
  const [name, string, comment] = chains.map((spans) => spans.map(({ pos, end }) => text.slice(pos, end)))
  expect(name.slice(0, 5)).toEqual(['bc', 'a.bc', 'a.bc+1', 'a.bc+1, "x y"', 'f(a.bc+1, "x y")'])
  expect(string.slice(0, 2)).toEqual(['x y', '"x y"'])
  expect(comment).toEqual(['// note', text])
})
