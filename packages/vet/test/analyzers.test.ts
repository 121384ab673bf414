import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { analyze, testAnalyzer } from '@gotc/analysis'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import * as api from '@gotc/vet'
import { analyzers, assign, loopclosure, printf, shift, unreachable, unsafeptr } from '@gotc/vet'
import { expect, test } from 'vitest'

const testdata = fileURLToPath(new URL('testdata', import.meta.url))
const importer = stdlibImporter()

test('each analyzer is exported by its name, and listed in order', () => {
  const names = Object.keys(api).filter((name) => name !== 'analyzers' && name !== 'noreturn')
  expect(analyzers.map(({ name }) => name)).toEqual(names.sort())
  expect({ ...api }).toMatchObject(Object.fromEntries(analyzers.map((analyzer) => [analyzer.name, analyzer])))
})

test.each(analyzers)('$name reports what its test data wants', (analyzer) => {
  const names = readdirSync(`${testdata}/${analyzer.name}`, { recursive: true }).filter((name) =>
    /\.(go|h|s)$/.test(name),
  )
  const paths = names.map((name) => `${analyzer.name}/${name.replaceAll('\\', '/')}`)
  const sources = Object.fromEntries(paths.map((path) => [path, readFileSync(`${testdata}/${path}`, 'utf8')]))
  expect(testAnalyzer(analyzer, sources, { importer }).diagnostics).not.toEqual([])
})

const program = (body) => `package a\nimport "fmt"\nvar _ fmt.State\nfunc _(x, y int, s string) {\n${body}\n}\n`

test.each([
  [assign, '\tx = x // want "x"', '\t// want "x"'],
  [assign, 'x, y, s = x, 1, s // want "x, s"', 'y = 1 // want "x, s"'],
  [assign, 'if x = x; y > 0 {} // want "x"', 'if y > 0 {} // want "x"'],
  [assign, 'x, /* a */ y = 1, y // want "y"', 'x /* a */ = 1 // want "y"'],
  [assign, 'z := 1; z = 2; z = z // want "z"', 'z := 1; z = 2; z = z // want "z"'],
  [assign, 'z := 1; z = z; x = z // want "z"', 'z := 1; x = z // want "z"'],
  [printf, 'fmt.Printf(\n\ts, // want "format"\n)', 'fmt.Printf(\n\t"%s",\n\ts, // want "format"\n)'],
  [printf, 'fmt.Printf(s) // want "format"', 'fmt.Printf("%s", s) // want "format"'],
  [unreachable, '\treturn\n\tx++ // want "code"\n\ty++', '\treturn'],
  [unreachable, 'z := 1; return; x = z // want "code"', 'z := 1; return; x = z // want "code"'],
])('fix %#', (analyzer, before, after) => {
  expect(testAnalyzer(analyzer, { 'a.go': program(before) }, { importer }).fixed['a.go']).toBe(program(after))
})

test.each([String.raw`"\t\u00e9\xc3\xa9😀 %-3d."`, '`\\t\r\n%-3d.`'])(
  'printf points at the directive in %s',
  (format) => {
    const text = program(`fmt.Printf(${format}, s) // want "wrong type"`)
    const [{ source }] = testAnalyzer(printf, { 'a.go': text }, { importer }).diagnostics
    expect(text.slice(source.pos, source.end)).toBe('%-3d')
  },
)

test('assign takes an import along with its last use', () => {
  const text = 'package a\n\nimport "os"\n\nfunc _() {\n\tos.Args = os.Args // want "os.Args"\n}\n'
  expect(testAnalyzer(assign, { 'a.go': text }, { importer }).fixed['a.go']).not.toContain('import')
})

test('shift follows the size of a word', () => {
  const test = (goarch) => () => testAnalyzer(shift, { 'a.go': program('x <<= 32') }, { importer, goarch })
  expect(test('amd64')).not.toThrow()
  expect(test('386')).toThrow('32 bits')
  expect(test('x86')).toThrow('unknown architecture x86')
})

function vet(text) {
  const files = [parseFile('a.go', text)]
  const checked = check('a', files, { importer, fakeImportC: true })
  expect([...files[0].errors, ...checked.diagnostics]).toEqual([])
  return analyze([{ ...checked, files }], analyzers)
}

test('values from C are never at fault', () => {
  const text = `package a; import ("C"; "encoding/json"; "errors"; "fmt")
    func _(c C.int, list []C.int) {
      fmt.Printf("%d %d %d", c, list, C.f()); json.Unmarshal(nil, c); errors.As(nil, c); errors.As(nil, &c); _ = c << 9
    }`
  expect(vet(text)).toEqual({ diagnostics: [], failures: [] })
})

test('long chains cost no stack', () => {
  const links = Array.from({ length: 10_000 }, (_, index) => index)
  const text = `package a; import "fmt"
    ${links.map((n) => `func f${n}(s string, a ...any) { f${n + 1}(s, a...) }`).join('\n')}
    func f10000(s string, a ...any) { fmt.Printf(s, a...) }
    func _(x int) { ${links.map((n) => `if x == ${n} {} else`).join(' ')} { f0("%d", ${links.map((n) => `x == ${n}`).join('||')}) } }`
  expect(vet(text)).toMatchObject({ diagnostics: [{ code: 'printf' }], failures: [] })
})

test('deeply nested structs cost no stack', () => {
  const text = `package a; import ("fmt"; "sync")
    ${Array.from({ length: 10_000 }, (_, n) => `type T${n} struct { f T${n + 1} }`).join('\n')}
    type T10000 struct { lock sync.Mutex; name string }
    func _(t T0) { fmt.Printf("%d", &t) }`
  expect(vet(text)).toMatchObject({ diagnostics: [{ code: 'copylocks' }, { code: 'printf' }], failures: [] })
})

test('a tag with a line break is reported on one line', () => {
  const [{ message }] = vet(String.raw`package a; type T struct { F int "a:\"b\"\n" }`).diagnostics
  expect(message).toContain(String.raw`tag "a:\"b\"\n" not compatible`)
})

test('loopclosure knows errgroup', () => {
  const sources = {
    'golang.org/x/sync/errgroup/a.go': 'package errgroup; type Group struct{}; func (*Group) Go(func() error)',
    'a/a.go': `package a; import "golang.org/x/sync/errgroup"
      func _(g *errgroup.Group, all []error) { for _, e := range all { g.Go(func() error { return e }) } } // want "e captured"`,
  }
  expect(testAnalyzer(loopclosure, sources, { goVersion: 'go1.21' }).diagnostics).toHaveLength(1)
})

test("unsafeptr leaves Go's own packages alone", () => {
  const files = [parseFile('a.go', 'package a; import "unsafe"; var n uintptr; var _ = unsafe.Pointer(n)')]
  const unit = { ...check('a', files, { importer }), files }
  const count = (standard) => analyze([{ ...unit, standard }], [unsafeptr]).diagnostics.length
  expect([count(false), count(true)]).toEqual([1, 0])
})
