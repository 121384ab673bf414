import { applyEdits } from '@gotc/rewrite'
import { complete, completionDoc } from '@gotc/service'
import { describe, expect, test } from 'vitest'
import { markedModule } from './marked-module'

async function ask(code) {
  const { snapshot, point } = markedModule(typeof code === 'string' ? { 'a.go': code } : code)
  return complete(snapshot, point)
}

const prelude = `package main
import "strings"
type Base struct{ id int }
func (Base) Get() int { return 0 }
func (*Base) Set(int) {}
type Point struct{ Base; X, Y int }
func origin() Point { return Point{} }
`
const names = async (code) => (await ask(code))?.items.map(({ label }) => label)
const inBody = (line) =>
  names(`${prelude}func main() {\n\tvar p Point\n\t${line}\n\tlater := 1\n}\n\nfunc after() {}\n`)
const ALL = ['Base', 'Get', 'Set', 'X', 'Y', 'id']

describe('members', () => {
  test.each([
    'p.‸',
    'x := p.‸',
    'println(p.‸',
    'println(p.‸)',
    'println("(", len([]int{1, p.‸',
    'println(p.‸ // (unfinished',
    'println(\n1,\np.‸\n)',
    'if p.‸',
    'if (&p).‸',
    'if q := p.‸',
    'if q := p; q.‸',
    'if p.X > 0 && p.‸ {\n}',
    'for i := p.‸',
    'for i := 0; i < p.‸',
    'for range p.‸',
    'for range []int{p.‸',
    'for _, q := range []Point{p} { q.‸',
    'switch p.‸',
    'switch {\ncase p.‸\n}',
    'switch q := any(p).(type) { case Point: q.‸',
    'defer p.‸',
    'go func() { p.‸',
    'return p.‸',
    '_, p.‸',
    'undefined(p.‸)',
    '[]Point{}[0].‸',
    'm := map[string]*Point{}\nm["é😀"].‸',
    'p.\n\t\t‸',
    'a := )\np.‸',
    // The rest of the line had opened what later lines close.
    'if p.‸\n\t\tprintln()\n\t} else {\n\t}',
    'run(p.‸\n\t\treturn\n\t})',
    'for {\n\t\tswitch p.‸\n\t\tcase 1:\n\t\t}\n\t}',
  ])('in %j', async (line) => {
    expect((await inBody(line))?.sort()).toEqual(ALL)
  })

  test('in a function that is not closed, and after one', async () => {
    expect((await names(`${prelude}func f(p Point) {\n\tif true {\n\t\tp.‸`)).sort()).toEqual(ALL)
    expect((await names(`${prelude}func e() {\n\tif true {\n}\nfunc f(p Point) {\n\tp.‸\n}`)).sort()).toEqual(ALL)
  })

  test('in the function of a variable', async () => {
    expect((await names(`${prelude}var f = func(p Point) {\n\tprintln(p.‸\n}`)).sort()).toEqual(ALL)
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
    const { items } = await ask('package p\ntype L[T any] struct{ *L[T]; V T }\nvar l L[string]\nvar _ = l.‸')
    expect(items).toContainEqual({ label: 'V', kind: 'field', detail: 'string' })
  })

  test('an ambiguous name is left out', async () => {
    const code = 'package p\ntype A struct{ N int }\ntype B struct{ N int }\nvar c struct{ A; B }\nvar _ = c.‸'
    expect(await names(code)).toEqual(['A', 'B'])
  })
})

describe('packages', () => {
  test.each(['strings.‸', 'var b strings.‸', 'f := func(b *strings.Bu‸'])('in %j', async (line) => {
    expect(await inBody(line)).toContain('Builder')
  })

  test.each(['func f(b *strings.‸', 'func f[T strings.‸', 'type T struct {\n\tb strings.‸', 'type M map[strings.‸'])(
    'types come first in %j',
    async (line) => {
      expect((await names(prelude + line)).slice(0, 3)).toEqual(['Builder', 'Reader', 'Replacer'])
    },
  )

  const library = 'package lib\ntype T struct{ Open, closed int }\nvar V, v T'
  test('only exported names of another package are offered', async () => {
    const main = (text) => ({ 'main.go': `package main\nimport "m/lib"\nvar _ = ${text}`, 'lib/lib.go': library })
    expect(await names(main('lib.‸'))).toEqual(['V', 'T'])
    expect(await names(main('lib.V.‸'))).toEqual(['Open'])
  })

  async function accepted(text, label, others = {}) {
    const { typed, items } = await ask({ 'a.go': text, ...others })
    const item = items.find((it) => it.label === label)
    return applyEdits(text.replace('‸', ''), [...item.import.edits, { ...typed, text: label }])
  }

  test('a member of a package that is not imported brings the import', async () => {
    expect(await accepted('package p\n\nimport "os"\n\nfunc f() {\n\tif strings.HasP‸\n}\n', 'HasPrefix')).toBe(
      'package p\n\nimport (\n\t"os"\n\t"strings"\n)\n\nfunc f() {\n\tif strings.HasPrefix\n}\n',
    )
    expect(await accepted('package p\n\nvar _ = lib.‸\n', 'V', { 'lib/lib.go': library })).toBe(
      'package p\n\nimport "m/lib"\n\nvar _ = lib.V\n',
    )
  })

  test('so does the name of such a package', async () => {
    expect(await accepted('package p\n\nvar _ = filep‸\n', 'filepath')).toContain('import "path/filepath"\n')
  })

  test('of two namesakes, the one that the package uses comes first, under the name that it has there', async () => {
    const sibling = { 'b.go': 'package p\nimport "text/template"\nimport str "strings"' }
    expect(await accepted('package p\nvar _ = template.New‸', 'New', sibling)).toContain('"text/template"')
    expect(await accepted('package p\nvar _ = str.Cut‸', 'Cut', sibling)).toContain('import str "strings"')
  })

  test('a package that imports this one is not offered', async () => {
    const others = {
      'lib/lib.go': 'package lib\nimport _ "m/mid"\nvar V int',
      'mid/mid.go': 'package mid\nimport _ "m"',
    }
    expect(await names({ 'a.go': 'package p\nvar _ = lib.‸', ...others })).toBeUndefined()
  })

  test('a dependency has packages that nothing imports yet', async () => {
    const others = {
      'go.mod': 'module m\ngo 1.27\nrequire example.com/d v1.0.0\nreplace example.com/d => /d\n',
      '/d/go.mod': 'module example.com/d\n',
      '/d/lib/lib.go': library,
      '/d/internal/secret/s.go': 'package secret',
    }
    expect(await accepted('package p\nvar _ = lib.‸', 'V', others)).toContain('import "example.com/d/lib"')
    expect(await names({ 'a.go': 'package p\nimport "example.com/‸"', ...others })).toEqual(['example.com/d/lib'])
  })

  test.each(['import "net/ht‸"', 'import (\n\t"os"\n\th "net/ht‸\n)', 'import "http‸"'])(
    'paths in %j',
    async (line) => {
      expect((await names(`package p\n${line}\n`))[0]).toBe('net/http')
    },
  )
})

describe('names in scope', () => {
  test('are those declared so far', async () => {
    const found = await inBody('println(‸')
    expect(found).toEqual(expect.arrayContaining(['p', 'origin', 'after', 'strings', 'len']))
    expect(found).not.toContain('later')
  })

  test('have the letters that were typed, best at the start and then at the starts of words', async () => {
    const code = 'package p\nvar xxnxxsx, newServer, nsCount, other int\nfunc f() { ns‸ }'
    expect((await names(code)).slice(0, 3)).toEqual(['nsCount', 'newServer', 'xxnxxsx'])
    expect(await names(code)).not.toContain('other')
  })

  test('include the keys of a struct literal that are not set yet', async () => {
    expect(await inBody('_ = Point{X: 1, ‸}')).toEqual(['Base', 'Y'])
    expect(await inBody('_ = []*Point{{\nX: 1,\n‸\n}}')).toEqual(['Base', 'Y'])
    expect(await inBody('_ = Point{‸')).toEqual(expect.arrayContaining(['X', 'p']))
    expect(await inBody('_ = Point{X: ‸}')).not.toContain('Y')
  })

  test('replace what has been typed', async () => {
    const { length } = 'package p\nvar é, x = 1, 1+'
    expect((await ask('package p\nvar é, x = 1, 1+é‸')).typed).toEqual({ pos: length, end: length + 1 })
  })

  test('may begin like a keyword', async () => {
    expect(await inBody('format := 1\nprintln(for‸')).toContain('format')
  })

  test.each(['// p.‸', '/* p.‸ */', '_ = "p.‸"', '_ = "p.‸', '_ = `\np.‸\n`', '_ = 1.‸', 'var na‸', 'na‸ := 1'])(
    'are not offered in %j',
    async (line) => {
      expect(await inBody(line)).toBeUndefined()
    },
  )
})

describe('what fits comes first', () => {
  const declarations = `package p
type Color int
type Box struct{ Tint Color }
const red Color = 0
var (
  aText string; count int; done bool; events chan Color; list []Color; table map[Color]string
)
func paint(c Color, rest ...string) {}
func pair() (int, error)
`
  test.each([
    ['paint(‸', 'red'],
    ['paint(0, "", ‸', 'aText'],
    ['var x bool = ‸', 'done'],
    ['if ‸', 'done'],
    ['return ‸', 'count'],
    ['_ = Box{Tint: ‸', 'red'],
    ['_ = table[‸', 'red'],
    ['events <- ‸', 'red'],
    ['_ = <-‸', 'events'],
    ['_ = append(‸', 'list'],
    ['switch Color(0) {\ncase ‸', 'red'],
    ['x, err := ‸', 'pair'],
    ['var b *Box = &‸', 'Box'],
  ])('in %j', async (line, best) => {
    expect((await names(`${declarations}func f() int {\n${line}\n}`))[0]).toBe(best)
  })

  test('and then what the file does elsewhere', async () => {
    expect((await inBody('_ = strings.ToUpper("")\n_ = strings.‸'))[0]).toBe('ToUpper')
  })
})

describe('keywords and labels', () => {
  test.each([
    ['ret‸', 'return'],
    ['for { cont‸', 'continue'],
    ['for i := ran‸', 'range'],
    ['switch {\nca‸\n}', 'case'],
    ['if true {\n} e‸', 'else'],
    ['var m ma‸', 'map'],
  ])('in %j', async (line, keyword) => {
    expect((await inBody(line))[0]).toBe(keyword)
  })

  test('only where they can stand', async () => {
    expect(await inBody('cont‸')).not.toContain('continue')
    expect(await names('package p\nfunc f() {}\nt‸')).toEqual(['type', 'const', 'import'])
    expect(await names('‸')).toEqual(['package'])
  })

  test('a break names a label around it, and a goto any', async () => {
    expect(await inBody('outer: for { break ‸ }\nend:')).toEqual(['outer'])
    expect(await inBody('outer: for { goto ‸ }\nend:')).toEqual(['outer', 'end'])
  })
})

test('follows edits to other declarations and other files', async () => {
  const { snapshot, point } = markedModule({ 'a.go': 'package p\nfunc f() { v.‸ }', 'b.go': 'package p\nvar v T' })
  const after = async (overlay) => (await complete(snapshot.with({ overlay }), point))?.items.map(({ label }) => label)
  expect(await after({ 'b.go': 'package p\nvar v struct{ A int }' })).toEqual(['A'])
  expect(await after({ 'b.go': 'package p\nvar v struct{ B int }' })).toEqual(['B'])
  expect(await after({ 'a.go': 'package p\nfunc f() { v. }\ntype T struct{ C int }' })).toEqual(['C'])
})

test('an item has its doc comment, wherever that has moved', async () => {
  const rest = '\n}\n// T is.\ntype T struct {\n// Field holds.\nField int\n}\n// Do does.\nfunc (T) Do() {}'
  const head = 'package p\nimport "m/lib"\nfunc f(t T) {\n'
  const { snapshot, point } = markedModule({
    'a.go': `${head}t.‸${rest}`,
    'lib/lib.go': 'package lib\n// V varies.\nvar V int',
  })
  async function docs(line) {
    const edited = snapshot.with({ overlay: { 'a.go': head + line + rest } })
    const at = { ...point, offset: head.length + line.length }
    const { items } = await complete(edited, at)
    return (await Promise.all(items.map((item) => completionDoc(edited, at, item)))).sort()
  }
  expect(await docs('t.')).toEqual(['Do does.\n', 'Field holds.\n'])
  expect(await docs('\n\n\nt.')).toEqual(['Do does.\n', 'Field holds.\n'])
  expect(await docs('lib.')).toEqual(['V varies.\n'])
})

test("a receiver's type parameters are new names", async () => {
  expect(await names('package p\ntype L[T any] []T\nfunc (L[T‸]) m() {}')).toBeUndefined()
})
