import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check, GO_MOD, marksOf } from './modules'

const textOf = (parts) => fc.array(fc.constantFrom(...parts), { maxLength: 14 }).map((chosen) => chosen.join(''))
const embedding = (patterns) => `package p\nimport "embed"\n//go:embed ${patterns}\nvar _ embed.FS\n`
const internal = ({ failures }) => failures.filter(({ kind }) => kind === 'internal')

test('any text after //go:embed gets an answer', () => {
  const parts = [...'*?[]^-\\/.."` \t\rad', 'all:', '\\x', '\\xff', '\\u', '\ud800', 'é', '😀', 'loop']
  const disk = { a: '', 'd/a': '', 'd/loop': { symlink: '..' }, loop: { symlink: 'loop' } }
  fc.assert(
    fc.property(textOf(parts), (text) => void expect(check({ ...disk, 'p.go': embedding(text) }).failures).toEqual([])),
    { numRuns: 500 },
  )
})

test('any mix of directives, declarations and settings gets an answer', () => {
  const directives = ['embed', 'linkname', 'debug', 'noescape', 'wasmimport', 'cgo_import_dynamic', 'build']
  const code = ['func f()', 'var f', 'type T ', 'chan ', '[1<<40]', 'int', 'println(', 'import "unsafe"', '__proto__']
  const parts = [...directives.map((verb) => `\n//go:${verb} `), ...code, ...'\n\n\n f={}()"', 'runtime.gcenable']
  fc.assert(
    fc.property(textOf(parts), textOf(parts), textOf(['\ngodebug ', 'default', 'go1', ...'=,." 9']), (a, b, mod) => {
      const files = { 'p.go': `package main\n${a}`, 'p_test.go': b, 'go.mod': GO_MOD + mod, 'go.sum': b }
      expect(internal(check(files, { GOOS: 'js', GOARCH: 'wasm' }))).toEqual([])
    }),
    { numRuns: 500 },
  )
})

test.each([
  ['stars that could backtrack', `${'*a'.repeat(100)}b`, 'EmbedNoMatch'],
  ['links that lead in circles', `${'*/'.repeat(30)}*`, 'UnembeddableFile'],
  ['an endless class', `[${'a-z'.repeat(100_000)}`, 'InvalidEmbedPattern'],
  ['an endless path', `${'d/'.repeat(100_000)}x`, 'EmbedNoMatch'],
])('%s', (_, pattern, code) => {
  const links = { x: { symlink: '.' }, y: { symlink: '.' } }
  const { diagnostics } = check({ ...links, ['a'.repeat(200)]: '', 'p.go': embedding(pattern) })
  expect(marksOf(diagnostics)).toEqual([`p.go:3: ${code}`])
})

test('generated code with long chains is walked without the stack', () => {
  const chain = Array(20_000).fill('b').join(' && ')
  const branches = 'if b { return } else '.repeat(5000)
  const source = `package p\nfunc f(b bool) {\nif ${chain} {}\n${branches}{}\nprintln([1]int{})\n}\n`
  const { diagnostics, failures } = check({ 'p.go': source })
  expect([marksOf(diagnostics), failures]).toEqual([['p.go:5: InvalidPrintOperand'], []])
})
