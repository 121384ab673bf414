import { expressionString, MAX_FILE_SIZE, MAX_NESTING_DEPTH, parseExpression, parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

const messages = (body) => parseFile('a.go', `package p; func _() { ${body} }`).errors.map((error) => error.message)

test.each([' + x', '.x', '(x)', '[x]', '.(T)'])('a chain of %j has no limit', (link) => {
  const source = `x${link.repeat(100_000)}`
  const { expression, errors } = parseExpression(source)
  expect(errors).toEqual([])
  expect(expressionString(expression)).toBe(source)
})

test('chains of `else if` and of union terms have no limit', () => {
  expect(messages(`if x {}${' else if x {}'.repeat(10_000)}`)).toEqual([])
  expect(messages(`type T[P *C${' | C'.repeat(50_000)} | ~C] int`)).toEqual([])
})

test.each([
  ['_ = ', '(', 'x', ')'],
  ['_ = ', '1 + (', 'x', ')'],
  ['_ = ', 'f(', 'x', ')'],
  ['_ = ', 'a[', 'x', ']'],
  ['_ = ', '!', 'x', ''],
  ['_ = ', '[]any{', 'x', '}'],
  ['_ = T', '{', 'x', '}'],
  ['', 'func() { ', '', '}()'],
  ['', 'if func() bool { ', '', '}() {}'],
  ['', '{', '', '}'],
  ['', 'L: ', '', ''],
  ['', 'switch { default: ', '', '}'],
  ['var _ ', '*', 'T', ''],
  ['var _ ', '[]', 'T', ''],
  ['var _ ', 'G[', 'T', ']'],
  ['var _ ', 'func() ', 'T', ''],
  ['var _ ', 'func(a ', 'T', ')'],
  ['var _ ', 'struct{ a ', 'T', '}'],
  ['var _ ', 'interface{ m() ', 'T', '}'],
])('nesting of %s%s', (start, open, middle, close) => {
  const nested = (depth) => start + open.repeat(depth) + middle + close.repeat(depth)
  expect(messages(nested(500))).toEqual([])
  expect(messages(nested(50_000))).toEqual([`exceeded max nesting depth (the limit is ${MAX_NESTING_DEPTH})`])
})

test('a nearly full stack gives an error, not an exception', () => {
  const source = `${'('.repeat(500)}x${')'.repeat(500)}`
  const parseAtTheBrink = () => {
    try {
      return parseAtTheBrink()
    } catch {
      return parseExpression(source)
    }
  }
  expect(parseAtTheBrink().errors[0].message).toBe('exceeded max nesting depth (the stack is full)')
})

test('file size', () => {
  expect(parseFile('a.go', new Uint8Array(MAX_FILE_SIZE + 1)).errors).toEqual([
    { pos: 0, message: 'file is too large (the limit is 64 MiB)' },
  ])
})

test('number of tokens', () => {
  const { errors } = parseFile('a.go', `package p; ${'('.repeat(16_000_000)}`)
  expect(errors.at(-1).message).toBe('exceeded max number of tokens (the limit is 16000000)')
})

test('number of errors', () => {
  const { errors } = parseFile('a.go', `package p; var ${'#'.repeat(50_000)}`)
  expect(errors.length).toBe(10_001)
  expect(errors.at(-1).message).toBe('exceeded max number of errors (the limit is 10000)')
})
