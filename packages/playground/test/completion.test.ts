import { describe, expect, test } from 'vitest'
import { ask } from './support'

const prelude = `package main
import "strings"
type Base struct{ id int }
func (Base) Get() int { return 0 }
func (*Base) Set(int) {}
type Point struct{ Base; X, Y int }
func origin() Point { return Point{} }
`
const names = async (code) => (await ask('complete', code))?.candidates.map(({ name }) => name)
const inBody = (line) => names(`${prelude}func main() {\n\tvar p Point\n\t${line}\n\tlater := 1\n}\n`)
const ALL = ['Base', 'Get', 'Set', 'X', 'Y', 'id']

describe('members', () => {
  test.each([
    'p.‸',
    'p.G‸',
    'x := p.‸',
    'println(p.‸',
    'println(p.‸)',
    'println("(", len([]int{1, p.‸',
    'println(p.‸ // (unfinished',
    'println(\n1,\np.‸\n)',
    'if p.‸',
    'if (&p).‸',
    'if q := p; q.‸',
    'if p.X > 0 && p.‸ {\n}',
    'for i := 0; i < p.‸',
    'for range p.‸',
    'for _, q := range []Point{p} { q.‸',
    'switch p.‸',
    'switch {\ncase p.‸\n}',
    'defer p.‸',
    'go func() { p.‸',
    'return p.‸',
    'undefined(p.‸)',
    '[]Point{}[0].‸',
    'm := map[string]*Point{}\nm["é😀"].‸',
    'p.\n\t\t‸',
    'a := )\np.‸',
  ])('in %j', async (line) => {
    expect((await inBody(line))?.sort()).toEqual(ALL)
  })

  test('in a function that is not closed', async () => {
    expect((await names(`${prelude}func f(p Point) {\n\tif true {\n\t\tp.‸`)).sort()).toEqual(ALL)
  })

  test('a value with no address has no pointer methods', async () => {
    expect((await inBody('origin().‸')).sort()).toEqual(['Base', 'Get', 'X', 'Y', 'id'])
  })

  test('a type has only methods', async () => {
    expect(await inBody('Point.‸')).toEqual(['Get'])
  })

  test('a type parameter has the methods of its constraint', async () => {
    expect((await names('package p\nfunc f[T interface{ error; M() }](x T) { x.‸ }')).sort()).toEqual(['Error', 'M'])
  })

  test('an instance has substituted members, even if it embeds itself', async () => {
    const { candidates } = await ask(
      'complete',
      'package p\ntype L[T any] struct{ *L[T]; V T }\nvar l L[string]\nvar _ = l.‸',
    )
    expect(candidates).toContainEqual({ name: 'V', kind: 'property', detail: 'string' })
  })

  test('an ambiguous name is left out', async () => {
    const code = 'package p\ntype A struct{ N int }\ntype B struct{ N int }\nvar c struct{ A; B }\nvar _ = c.‸'
    expect(await names(code)).toEqual(['A', 'B'])
  })
})

describe('packages', () => {
  test.each(['strings.‸', 'var b strings.‸', 'f := func(b *strings.B‸'])('in %j', async (line) => {
    expect(await inBody(line)).toEqual(expect.arrayContaining(['Builder', 'ToUpper']))
  })

  test('only exported names of another package are offered', async () => {
    const library = 'package lib\ntype T struct{ Open, closed int }\nvar V, v T'
    const main = (text) => ({ 'main.go': `package main\nimport "play/lib"\nvar _ = ${text}`, 'lib/lib.go': library })
    expect(await names(main('lib.‸'))).toEqual(['T', 'V'])
    expect(await names(main('lib.V.‸'))).toEqual(['Open'])
  })
})

describe('names in scope', () => {
  test('are those declared so far', async () => {
    const found = await inBody('println(o‸')
    expect(found).toEqual(expect.arrayContaining(['p', 'origin', 'strings', 'len']))
    expect(found).not.toContain('later')
  })

  test('include the keys of a struct literal', async () => {
    expect(await inBody('_ = Point{X: 1, ‸}')).toContain('Y')
    expect(await inBody('_ = Point{X: ‸}')).not.toContain('Y')
  })

  test('replace the whole name that is being typed', async () => {
    expect((await ask('complete', 'package p\nvar é, x = 1, 1+é‸')).from).toBe('package p\nvar é, x = 1, 1+'.length)
  })

  test.each(['// p.‸', '/* p.‸ */', '_ = "p.‸"', '_ = "p.‸', '_ = `\np.‸\n`', '_ = 1.‸', 'var na‸', 'na‸ := 1'])(
    'are not offered in %j',
    async (line) => {
      expect(await inBody(line)).toBeUndefined()
    },
  )
})
