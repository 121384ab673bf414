import { applyEdits } from '@gotc/rewrite'
import { inlayHints, semanticTokens } from '@gotc/service'
import { describe, expect, test } from 'vitest'
import { goroot, markedModule } from './marked-module'

const file = '/m/a.go'

describe('inlay hints', () => {
  const rest =
    'package p\nfunc move(x, y int, tags ...string)\nfunc To[U, T any](T) U\ntype P struct{ X, Y int }\nfunc two() (int, int)'
  // The hints are in «».
  test.each([
    'func f(y int) { move(«x:»1, y, «tags...:»"a", "b") }',
    'func f() { move(two()); _ = len(""); _ = int64(1) }',
    'func f() { a«int», _ := two(); a, b«int» := two() }',
    'func f() { for i«int», r«rune» := range "" {} }',
    'var s«[]*P» = []*P{{«X:»1, «Y:»2}, {X: 1}}',
    'var _ = To[string«, float64»](1.5)',
    'import "slices"\nvar _ = slices.Max«[[]P, P]»(«x:»[]P{})',
    'const (\nA = 1 << iota«= 1»\nB«= 2»\nC = 7\n)',
  ])('in %j', async (marked) => {
    const text = `package p\n${marked.replace(/«.*?»/g, '')}`
    const { snapshot } = markedModule({ 'a.go': text, 'b.go': rest })
    const hints = await inlayHints(snapshot, { file, pos: 0, end: text.length })
    const edits = hints.map(({ offset, label }) => ({ pos: offset, end: offset, text: `«${label}»` }))
    expect(applyEdits(text, edits)).toBe(`package p\n${marked}`)
  })

  test('are only those within the range, and none for what has no type', async () => {
    const text = 'package p\nvar a = 1\nvar b, c = "", missing\nvar d = 1.5\n'
    const { snapshot } = markedModule({ 'a.go': text })
    const hints = await inlayHints(snapshot, { file, pos: text.indexOf('var b'), end: text.indexOf('var d') })
    expect(hints).toEqual([{ kind: 'type', offset: text.indexOf(','), label: 'string' }])
  })
})

describe('semantic tokens', () => {
  async function kinds(text, within = file) {
    const { snapshot } = markedModule({ 'a.go': text })
    return (await semanticTokens(snapshot, within))
      .map(
        (it) => `${it.isDeclaration ? '+' : ''}${text.slice(it.pos, it.end)}:${it.kind}${it.isPredeclared ? '!' : ''}`,
      )
      .join(' ')
  }

  test('tell what each name denotes', async () => {
    const text = `package p
      import o "os"
      type L[T any] struct{ *o.File; v T }
      const n = 1
      func (l L[T]) Get(x error) {
      out: switch e := x.(type) { case nil: _ = e; break out }
        l.Get(missing)
        _ = len(o.Args) + n
      }`
    expect(await kinds(text)).toBe(
      [
        '+p:package +o:package',
        '+L:struct +T:typeParameter any:interface! o:package File:struct +v:field T:typeParameter +n:constant',
        '+l:parameter L:struct +T:typeParameter +Get:method +x:parameter error:interface!',
        '+out:label +e:variable x:parameter nil:constant! e:variable out:label',
        'l:parameter Get:method len:function! o:package Args:variable n:constant',
      ].join(' '),
    )
  })

  test('of a file in GOROOT', async () => {
    const { snapshot } = markedModule({ ...goroot.files, 'a.go': 'package p' }, goroot.options)
    const tokens = await semanticTokens(snapshot, '/go/src/errors/errors.go')
    expect(tokens.slice(0, 3).map(({ kind }) => kind)).toEqual(['package', 'function', 'parameter'])
  })

  test('of a range', async () => {
    expect(await kinds('package p\nvar a, b = 1, 2\nvar c = a', { file, pos: 16, end: 20 })).toBe('+b:variable')
  })
})
