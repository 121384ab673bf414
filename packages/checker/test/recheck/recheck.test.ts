import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { check, checkIncrementally } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { Context } from '@gotc/types'
import { describe, expect, test } from 'vitest'
import { expectFresh } from './edits'

const importer = stdlibImporter()

/** A package of one file, with `§` where the text of a body goes. */
function editable(template, first = '', extra = {}) {
  const options = { importer, ...extra }
  const textWith = (inside) => `package p\n${template.replace('§', () => inside)}\n`
  const parse = (inside) => parseFile('a.go', textWith(inside), options)
  const start = checkIncrementally('p', [parse(first)], options)
  const tryEdit = (inside, from = start) => from.withText('a.go', textWith(inside))
  const edit = (inside, from = start) => {
    const next = tryEdit(inside, from)
    expect(next?.package).toBe(start.package)
    expectFresh(next, [parse(inside)], options)
    return next
  }
  return { start, edit, tryEdit }
}

const lines = ({ diagnostics }) => diagnostics.map(({ line, message }) => `${line}: ${message}`)

describe('an edit is followed', () => {
  test('later errors and their notes move, and the old version stays', () => {
    const { start, edit } = editable('func f() {§}\nfunc g(a int) { var a int }\nvar v int = ""')
    const before = structuredClone(start.diagnostics)
    const { diagnostics } = edit('\n\tx := "é"\n')
    expect(diagnostics.map(({ code, line }) => `${line} ${code}`)).toEqual([
      '6 IncompatibleAssign',
      '3 UnusedVar',
      '5 DuplicateDecl',
    ])
    expect(diagnostics[2].notes).toMatchObject([{ line: 5, column: 8 }])
    expect(start.diagnostics).toEqual(before)
  })

  test('the names of the old body are gone, and the parameters are not', () => {
    const { edit } = editable('func f(a int) {§}', 'old := a; _ = old')
    expect(lines(edit('_, _ = a, old'))).toEqual(['2: undefined: old'])
    expect(lines(edit('a := 1'))).toEqual(['2: no new variables on left side of :='])
  })

  test('an import falls out of use and comes back', () => {
    const { edit } = editable('import . "os"\nimport "fmt"\nfunc f() {§}', 'fmt.Println(Args)')
    const unused = edit('')
    expect(lines(unused)).toEqual(['2: "os" imported and not used', '3: "fmt" imported and not used'])
    expect(lines(edit('_ = Args', unused))).toEqual(['3: "fmt" imported and not used'])
  })

  test('an initialization cycle closes and opens', () => {
    const { edit } = editable('func f() (a, b int) {§; return }\nfunc g() { _ = y }\nvar x, y = f()')
    const closed = edit('\ng()')
    expect(lines(closed)).toEqual(['5: initialization cycle for y'])
    expect(lines(edit('', closed))).toEqual([])
  })

  test('an instantiation cycle runs through edited and unedited bodies', () => {
    const { edit } = editable('func f[T any]() {§}\nfunc g[U any]() { f[U]() }')
    expect(edit('\ng[*T]()').diagnostics).toMatchObject([{ code: 'InvalidInstanceCycle' }])
    expect(edit('type L int; g[L]()').diagnostics).toMatchObject([{ code: 'InvalidInstanceCycle' }])
    expect(lines(edit('g[*T](); _ = absent'))).toEqual(['2: undefined: absent'])
    expect(lines(edit('g[T]()'))).toEqual([])
  })

  test('an instantiation cycle elsewhere shows only without other errors', () => {
    const { edit } = editable('func f() {§}\nfunc g[T any]() { g[*T]() }')
    const hidden = edit('_ = absent')
    expect(lines(hidden)).toEqual(['2: undefined: absent'])
    expect(edit('', hidden).diagnostics).toMatchObject([{ code: 'InvalidInstanceCycle' }])
  })

  test('places within messages move', () => {
    const { edit } = editable(`func f() {§}
      func g[T any]() { goto L; x := 1; _ = x; L: switch { default: ; default: } }
      type T int; func (T) m() {}; func (T) m() {}`)
    expect(lines(edit('\n\ng()\n'))).toEqual([
      '7: method T.m already declared at a.go:7:28',
      '4: in call to g, cannot infer T (declared at a.go:6:14)',
      '6: multiple defaults (first at a.go:6:60)',
      '6: goto L jumps over variable declaration at line 6',
    ])
  })

  test('a line directive in a body governs what follows', () => {
    const { edit } = editable('func f() {§}\nvar _ = absent')
    const directed = edit('\n//line b.y:40\n')
    expect(directed.diagnostics).toMatchObject([{ file: 'b.y', line: 41 }])
    expect(edit('\n', directed).diagnostics).toMatchObject([{ file: 'a.go', line: 4 }])
  })

  test('suggestions stop after the hundredth error', () => {
    const { edit } = editable('func f() {§}\nfunc g(length int) { _ = lenght }')
    const many = edit('_ = absent\n'.repeat(100))
    expect(many.diagnostics[100].suggestion).toBeUndefined()
    expect(edit('_ = absent\n'.repeat(99), many).diagnostics[99].suggestion).toBe('length')
  })

  test('an error that mentions an invalid type shows only if it is the first', () => {
    const broken = check('d', [parseFile('d.go', 'package d\nvar V []absent')]).package
    const options = { importer: { import: () => broken } }
    const { start, edit } = editable('import "d"\nfunc f() {§}\nfunc g() { d.V() }', '', options)
    expect(lines(start)).toEqual([expect.stringContaining('invalid type')])
    const hidden = edit('_ = absent')
    expect(lines(hidden)).toEqual(['3: undefined: absent'])
    expect(lines(edit('', hidden))).toEqual(lines(start))
  })

  test.each([false, true])('syntax errors come and go, with allErrors %s', (allErrors) => {
    const { edit } = editable('func f(s struct{ a int }) {§}\nfunc g() { print(1 2) }', '', { allErrors })
    const broken = edit('\n\t_ = s.\n')
    expect(broken.sources[0].errors).toHaveLength(2)
    expect(edit('\n\t_ = s.a\n', broken).sources[0].errors).toHaveLength(1)
  })

  test('an error that another on its line has hidden comes to light', () => {
    const { start, edit } = editable('func f() {§}; func g() { print(1 2) }', 'print(1 2)')
    expect(start.sources[0].errors).toHaveLength(1)
    expect(edit('print(1 2)\n').sources[0].errors).toHaveLength(2)
  })

  test('several bodies at once', () => {
    const text = (name) => `package p\nfunc f() { ${name}() }\nvar v int\nfunc g() { ${name}() }\n`
    const edited = checkIncrementally('p', [parseFile('a.go', text('f'))]).withText('a.go', text('absent'))
    expectFresh(edited, [parseFile('a.go', text('absent'))], {})
  })
})

describe('an edit is declined', () => {
  test.each([
    ['adds a declaration', '}\nfunc added() {'],
    ['leaves a call open', 'print('],
    ['leaves a comment open', '/*'],
    ['makes the parser give up', 'print(1 2)\n'.repeat(12)],
    ['declares a type that holds itself', 'type T struct{ T }'],
  ])('that %s', (_, inside) => {
    expect(editable('func f() {§}\nfunc g() {}').tryEdit(inside)).toBeUndefined()
  })

  test('that brings the errors of the file past what the parser bears', () => {
    const template = `func f() {§}\nfunc g() {\n${'print(1 2)\n'.repeat(6)}}`
    expect(editable(template).tryEdit('print(1 2)\n'.repeat(6))).toBeUndefined()
    expect(editable(template, '', { allErrors: true }).edit('print(1 2)\n'.repeat(6)).sources[0].errors).toHaveLength(
      12,
    )
  })

  test.each(['func f(§) {}', 'func f() {}§', 'var f = func() {§}'])('in %s', (template) => {
    expect(editable(template).tryEdit(' ')).toBeUndefined()
  })

  test('that may change which absent package a qualifier elsewhere in the file stands for', () => {
    const absent = { importer: { import: () => ({ reason: 'absent', absent: true }) } }
    const template = 'import "a.test/client"\nfunc f() {§}\n'
    expect(editable(`${template}var _ = remote.Dial`, '', absent).tryEdit('client.Dial()')).toBeUndefined()
    const { edit, tryEdit } = editable(template, '', absent)
    expect(tryEdit('remote.Dial()')).toBeUndefined()
    expect(edit('client.Dial()').diagnostics).toHaveLength(1)
  })

  test('that exceeds a limit, or mends a package that does', () => {
    const template = 'func wrap[T any](T) (_ []T)  { return }\nfunc f(x0 int) {§}'
    const deep = Array.from({ length: 1600 }, (_, n) => `x${n + 1} := wrap(x${n})\n`).join('')
    expect(editable(template).tryEdit(deep)).toBeUndefined()
    const { start, tryEdit } = editable(template, deep)
    expect(start.diagnostics).toMatchObject([{ code: 'LimitExceeded' }])
    expect(tryEdit('')).toBeUndefined()
  })

  test('to a body that has seen an interface before its error was found', () => {
    const template = 'func f() { _ = v; §}\nvar v interface{ int }'
    expect(editable(template, '', { goVersion: 'go1.17' }).tryEdit('v = ""')).toBeUndefined()
  })

  test('to a file that is not in the package', () => {
    expect(editable('func f() {§}').start.withText('b.go', 'package p')).toBeUndefined()
    expect(checkIncrementally('p', []).withText('a.go', 'package p')).toBeUndefined()
  })
})

test('a check can be stopped at each declaration and body, and its context used again', () => {
  const text = `package p
    import "sync/atomic"
    type T struct{ next atomic.Pointer[T] }
    func f(t *T) int { return t.next.Load() }
    func g(p *atomic.Pointer[int]) int { return p.Load() }`
  const files = [parseFile('a.go', text)]
  const options = { importer: stdlibImporter(), context: new Context() }
  const stoppingAt = (count) => {
    const controller = new AbortController()
    let asked = 0
    return {
      throwIfAborted() {
        if (asked++ === count) controller.abort(new Error('stopped'))
        controller.signal.throwIfAborted()
      },
    }
  }
  for (const count of [0, 1, 2, 3, 4])
    expect(() => checkIncrementally('p', files, { ...options, signal: stoppingAt(count) })).toThrow('stopped')
  const checked = checkIncrementally('p', files, { ...options, signal: stoppingAt(5) })
  expectFresh(checked, files, { importer })
  expect(checked.withText('a.go', text.replace('p.Load()', '0')).diagnostics).toHaveLength(1)
})

test('neither old versions nor their texts are kept', () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const heap = () => {
    collect()
    return process.memoryUsage().heapUsed
  }
  const functions = Array.from({ length: 300 }, (_, n) => `func f${n}() {/*${n}*/}\n`).join('')
  let text = `package p\nimport "sync/atomic"\nvar _ atomic.Bool\n${functions}// ${'x'.repeat(200_000)}\n`
  const context = new Context()
  let checked = checkIncrementally('p', [parseFile('a.go', text)], { importer, context })
  const before = { heap: heap(), instances: context.size }
  for (let n = 0; n < 300; n++) {
    text = text.replace(`/*${n}*/`, 'type local int; var aNameThatIsLongAndUnused atomic.Pointer[local]')
    checked = checked.withText('a.go', text)
  }
  // A text for each edit would be 60 MB.
  expect(heap() - before.heap).toBeLessThan(6e6)
  expect(context.size).toBe(before.instances)
  expect(checked.diagnostics).toHaveLength(300)
})
