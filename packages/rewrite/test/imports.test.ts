import { catalogOf, go, organizeImports, qualified } from '@gotc/rewrite'
import { stdlibPackages } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { importer, rewritten } from './support'

const file = (imports, code) => `package a\n\n${imports && `${imports}\n\n`}${code}\n`
const group = (...lines) => `import (\n${lines.map((line) => line && `\t${line}`).join('\n')}\n)`

describe('a rewriter', () => {
  const exit = qualified('os', 'Exit')

  test.each([
    ['func f() { x(1) }', 'import "os"', 'os'],
    ['func f(os int) { x(1) }', 'import os2 "os"', 'os2'],
    ['func f() { x(1); os := 1 }', 'import "os"', 'os'],
    ['func f() { for os := range 1 { x(os) } }', 'import os2 "os"', 'os2'],
    ['func f[os, os2 any]() { x(1) }', 'import os3 "os"', 'os3'],
    ['func f() { x(os) }', 'import os2 "os"', 'os2'],
  ])('picks a name that is free in %s', (code, imports, name) => {
    const text = rewritten(file('', code), (r, at) => r.replace(at('x'), exit))
    expect(text).toBe(file(imports, code.replace('x(', `${name}.Exit(`)))
  })

  test('counts the names that new code declares', () => {
    const text = rewritten(file('import "os"', 'func f() { x() }'), (r, at) =>
      r.replace(at('x()'), go.stmt`for os := range 1 { ${exit}(os) }`).removeUnusedImports(),
    )
    expect(text).toMatch(/^package a\n\nimport os2 "os"\n.*os2\.Exit\(os\)/s)
  })

  test.each([
    [group('"bytes"', '"sort"', '', '"a.com/b"'), 'os', group('"bytes"', '"os"', '"sort"', '', '"a.com/b"')],
    [group('"sort"'), 'a.com/b', group('"sort"', '', '"a.com/b"')],
    ['import "os"', 'os', 'import "os"'],
    ['// int x;\nimport "C"', 'os', '// int x;\nimport "C"\n\nimport "os"'],
  ])('adds to %j', (before, path, after) => {
    expect(rewritten(file(before, 'var x int'), (r) => r.addImport(path))).toBe(file(after, 'var x int'))
  })

  test.each([
    [group('"io" // why', '"os"', '_ "embed"'), 'var _ os.File', group('"os"', '_ "embed"')],
    ['import "os"', 'func f(os T) { os.Exit() }', ''],
    ['import . "os"', 'var _ File', 'import . "os"'],
    ['import . "os"', 'var _ int', ''],
    ['import "a.com/b"', 'var _ c.T', 'import "a.com/b"'],
  ])('removes the unused from %j', (before, code, after) => {
    expect(rewritten(file(before, code), (r) => r.removeUnusedImports())).toBe(file(after, code))
  })
})

describe('organizeImports', () => {
  const catalog = catalogOf(stdlibPackages(), importer)

  test.each([
    ['', 'var _, _ = fmt.Sprint, os.Args', group('"fmt"', '"os"')],
    ['', 'var _ = rand.Intn', 'import "math/rand"'],
    ['', 'var _ = rand.Read', 'import "crypto/rand"'],
    ['', 'var _ = rand.New', 'import "math/rand/v2"'],
    ['import ()', 'var _ int', ''],
    ['import ()\nimport "os"', 'var _ os.File', 'import "os"'],
    ['//go:generate x\nimport "os"', 'var _ int', '//go:generate x'],
    [group('// Standard.', '"io" // why', '"os"'), 'var _ os.File', group('// Standard.', '"os"')],
    [group('// Standard.', '"io"'), 'var _ os.File', group('// Standard.', '"os"')],
    [
      `import "io"\n${group('"os"', '// "log"')}`,
      'var _, _ = io.EOF, os.Args',
      `import "io"\n${group('"os"', '// "log"')}`,
    ],
    ['', 'var _ = fmt.Absent', ''],
    ['import "os"', 'var _ = fmt.Sprint', 'import "fmt"'],
    [group('"a.com/b"', '"os" // why'), 'var _, _ = b.X, os.Args', group('"os" // why', '', '"a.com/b"')],
    ['import "os"\nimport "fmt"', 'var _, _ = fmt.Sprint, os.Args', group('"fmt"', '"os"')],
  ])('%j with %s', (before, code, after) => {
    expect(organizeImports(file(before, code), { catalog })).toEqual({ text: file(after, code), errors: [] })
  })

  test('goes by the other files of the package', () => {
    const siblings = () => [parseFile('b.go', file('import "text/template"', 'var log T'))]
    const code = 'var _, _ = template.New, log.Print'
    expect(organizeImports(file('', code), { catalog, siblings }).text).toBe(file('import "text/template"', code))
  })

  test('gives an external test the package that it tests', () => {
    const siblings = () => [parseFile('export_test.go', file('', 'var Hidden = hidden'))]
    const { text } = organizeImports('package a_test\n\nvar _ = a.Hidden\n', { path: 'm.com/a', siblings })
    expect(text).toContain('import "m.com/a"')
  })

  test.each([
    ['h.com/me/a', 'h.com/me/long/x'],
    ['h.com/you', 'b.org/x'],
  ])('prefers a relative of %s, and then a short path', (path, expected) => {
    const tiers = () => [['h.com/me/long/x', 'b.org/x', 'h.com/c/internal/x', 'h.com/other/x']]
    const options = { path, catalog: { tiers, nameOf: () => 'x', exports: () => true } }
    expect(organizeImports(file('', 'var _ x.T'), options).text).toContain(`import "${expected}"`)
  })

  test('looks at no package if the imports add up', () => {
    const text = file('import "a.com/go-b"', 'var _ b.T')
    const nameOf = () => expect.unreachable()
    expect(organizeImports(text, { catalog: { ...catalog, nameOf } }).text).toBe(text)
  })

  test('gives a file the imports that it uses, however they were laid out', () => {
    const spec = fc.constantFrom('"os"', '"io"', '`sort`', '_ "embed"', '"a.com/b"', '"C"')
    const gap = fc.constantFrom('\n', ';', '\n\n', ' // c\n', '\n// c\n', '; /* c */ ', '\r\n')
    const listOf = (item) => fc.array(fc.tuple(item, gap), { maxLength: 3 }).map((items) => items.flat().join(''))
    const specs = fc.oneof(
      spec,
      listOf(spec).map((list) => `(${list})`),
    )
    const decls = listOf(specs.map((it) => `import ${it}`))
    fc.assert(
      fc.property(decls, fc.subarray(['bytes.Cut', 'io.EOF', 'os.Args', 'sort.Ints']), (imports, uses) => {
        const result = parseFile('', organizeImports(`package a; ${imports}var _ = []any{${uses}}`, { catalog }).text)
        const kept = ['embed', 'C'].filter((path) => imports.includes(`"${path}"`))
        expect(result.errors).toEqual([])
        expect(new Set(result.imports.map(({ path }) => path.value.slice(1, -1)))).toEqual(
          new Set([...kept, ...uses.map((use) => use.split('.')[0])]),
        )
      }),
      { numRuns: 300 },
    )
  })

  test('leaves a file with syntax errors alone', () => {
    const text = file('import "os"', 'func {')
    expect(organizeImports(text, { catalog })).toMatchObject({ text, errors: { 0: { pos: 29 } } })
  })
})
