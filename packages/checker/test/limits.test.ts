// The sizes are such that work which is quadratic or exponential in them would not end within a test's time limit.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { check, EXPERIMENTS } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { MAX_NESTING_DEPTH, parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import * as shapes from './limits/shapes'

const parse = (text, options) => parseFile('p.go', `package p; import "unsafe"; var _ unsafe.Pointer\n${text}`, options)

function checked(text, options = {}) {
  const file = parse(text, options)
  expect(file.errors).toEqual([])
  return check('p', [file], options)
}

const codes = (text, options) => checked(text, options).diagnostics.map(({ code }) => code)
const messages = (text, options) => checked(text, options).diagnostics.map(({ message }) => message.slice(0, 200))

describe.each([
  ['long expressions', shapes.expressionChains, { facts: true }],
  ['chains of declarations', shapes.declarationChains, { facts: true }],
  ['long lists', shapes.wideLists, { facts: false }],
])('%s', (_, group, options) => {
  test.each(Object.entries(group))('%s', (_, program) => {
    expect(messages(program(), options)).toEqual([])
  })
})

test.each(Object.entries(shapes.cycles))('a long cycle of %s is one error', (_, program) => {
  expect(codes(program())).toEqual([expect.stringMatching(/^Invalid\w+Cycle$/)])
})

test('a link of a long else-if chain sees the nearest declaration before it, also from a function literal', () => {
  const link = (i) =>
    `if x, y${i} := [${i + 1}]int(append(x[:], 0)), 0; func() bool { var _ [${i + 1}]int = x; return true }()`
  const chain = shapes.each(300, (i) => `${link(i)} { var _ [${i + 1}]int = x; _, _ = y${i}, y${i >> 1} } else`, ' ')
  expect(messages(`func _(x [0]int) { ${chain} { _ = y0 }; _ = y200 }`)).toEqual(['undefined: y200'])
})

test('an instance of a long chain of generic aliases still has every link', () => {
  const links = shapes.each(20, (i, next) => `type T${i}[P any] = T${next}[P]`)
  const { type } = checked(`${links}\ntype T20[P any] = []P; var x T0[int]`).package.scope.lookup('x')
  expect([type.rhs, type.rhs.rhs, type.actual].map(String)).toEqual(['p.T1[int]', 'p.T2[int]', '[]int'])
})

test('aliases nested ten thousand deep are told apart at the bottom', () => {
  expect(codes(shapes.nestedAliases('int', 'int'))).toEqual([])
  expect(codes(shapes.nestedAliases('int', 'uint'))).toEqual(['IncompatibleAssign'])
})

describe('forty doublings', () => {
  test.each(Object.entries(shapes.doublings))('%s', (_, declarations) => {
    const result = checked(declarations + shapes.usesOfDoubling)
    expect(result.diagnostics.map(({ code }) => code)).toEqual(['MissingFieldOrMethod', 'IncompatibleAssign'])
    expect(String(result.package.scope.lookup('a').type.underlying).length).toBeLessThanOrEqual(2 ** 18 + 1)
  })

  test('have an exact size', () => {
    expect(codes(`${shapes.doublings.fields}\nvar _ [8 << 40]byte = [unsafe.Sizeof(A{})]byte{}`)).toEqual([])
  })
})

describe('the deepest nesting that the parser admits', () => {
  function deepestOf(program) {
    let depth = 0
    for (let step = MAX_NESTING_DEPTH; step >= 1; step >>= 1)
      if (parse(program(depth + step)).errors.length === 0) depth += step
    return depth
  }

  test.each(Object.entries(shapes.nestings))('%s', (_, program) => {
    const depth = deepestOf(program)
    expect(depth).toBeGreaterThanOrEqual(250)
    expect(messages(shapes.nestingPrelude + program(depth))).toEqual([])
  })

  test('in every link of a chain of declarations', () => {
    expect(messages(shapes.deepChain(MAX_NESTING_DEPTH - 4))).toEqual([])
    expect(messages(shapes.deepTypeChain(MAX_NESTING_DEPTH - 4))).toEqual([])
  })
})

describe('past a limit', () => {
  const limits = /nested more than 1500 levels|more than \d+ instances|JavaScript stack/

  test.each(Object.entries(shapes.growingTypes))('%s', (_, program) => {
    const result = checked(program())
    expect(result.diagnostics).toMatchObject([{ code: 'LimitExceeded', message: expect.stringMatching(limits) }])
    // Reading the type of an object that was left unsettled would start the abandoned check again.
    const unsettled = [...result.package.scope].filter(({ resolver, knownType }) => resolver || !knownType)
    expect(unsettled.map(({ name }) => name)).toEqual([])
  })

  test('the diagnostic is where the limit is passed', () => {
    const [{ line }] = checked(shapes.growingTypes['inferred slices']()).diagnostics
    expect(line).toBe(1504)
  })

  test('messages that print huge types do not fill the heap', () => {
    const program = `${shapes.doublings['field lists']}\nvar a A\n${shapes.each(10_000, () => 'var _ int = a.a')}`
    expect(checked(program).diagnostics.at(-1).message).toMatch(/^error messages exceed 67108864 characters/)
  })
})

test('an exception passes through, and names the place that was being checked', () => {
  const onDiagnostic = () => {
    throw new TypeError('from the callback')
  }
  expect(() => checked('\nvar v = missing', { onDiagnostic })).toThrow(
    expect.objectContaining({ name: 'TypeError', whileChecking: 'p.go:3:5' }),
  )
  expect(() => checked('func f() {\n\tx := 0\n\tmissing(x)\n}', { onDiagnostic })).toThrow(
    expect.objectContaining({ whileChecking: 'p.go:3:2' }),
  )
})

describe('found by the fuzzer', () => {
  test.each([
    'type G[P any] struct{ f func() interface{ ~G[P] } }; var _ = G[int]{}',
    'type G[P any] []interface{ ~H[P] }; type H[P any] []interface{ ~G[P] }; var _ = G[int]{}',
    'type H[P any] interface{ ~H[int] }; func _[P H[int]]() {}',
  ])('%s', (program) => {
    const found = codes(program, { experiments: EXPERIMENTS })
    expect(found).not.toEqual([])
    expect(found).not.toContain('LimitExceeded')
  })
})

test('a thousand checks leave the heap flat', () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  const importer = stdlibImporter()
  const program = (index) => `package p${index}
    import ("fmt"; "slices"; "sync/atomic")
    type T${index} struct{ p atomic.Pointer[T${index}]; e error }
    func F(all []*T${index}) { for t := range slices.Values(all) { fmt.Println(t.p.Load().e.Error(), missing${index}) } }`
  function heapAfter(count) {
    for (let index = 0; index < count; index++)
      expect(check('p', [parseFile('p.go', program(index))], { importer }).diagnostics).toHaveLength(1)
    collectGarbage()
    return process.memoryUsage().heapUsed
  }
  const warm = heapAfter(1000)
  // One result that stayed alive would hold tens of kilobytes.
  expect(heapAfter(1000) - warm).toBeLessThan(1000 * 1024)
})
