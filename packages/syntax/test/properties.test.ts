import { decodeSource, expressionString, parseExpression, parseFile, Token, tokenText } from '@gotc/syntax'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { childrenOf, nodesOf } from './helpers'

const settings = { seed: 127, numRuns: 2000 }
const operators = Array.from({ length: Token.Var - Token.Add + 1 }, (_, index) => tokenText(Token.Add + index))
const piece = fc.oneof(
  fc.constantFrom(...operators),
  fc.constantFrom('x', 'T', '1', '"s"', '\n', '(', ')', '{', '}', '[', ']', ',', '// c\n', '/*', '*/', '`', "'"),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const soup = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(' '))
const context = fc.constantFrom('', 'func _() { ', 'var _ = ', 'type T ', 'func f(', 'type T[')

test('any text gives a tree whose positions nest', () => {
  fc.assert(
    fc.property(context, soup, fc.boolean(), (start, rest, skipFunctionBodies) => {
      const file = parseFile('a.go', `package p\n${start}${rest}`, { allErrors: true, skipFunctionBodies })
      const inText = (pos) => pos >= 0 && pos <= file.text.length
      const isSound = (node) =>
        inText(node.pos) &&
        inText(node.end) &&
        node.pos <= node.end &&
        childrenOf(node).every(
          (child) => child.kind === 'CommentGroup' || (node.pos <= child.pos && child.end <= node.end),
        )
      return file.errors.every((error) => inText(error.pos)) && (file.name.name === '' || nodesOf(file).every(isSound))
    }),
    settings,
  )
})

test('the end of any one line of bytes is at the column after its last byte', () => {
  const chunk = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.string({ unit: 'binary', maxLength: 3 }).map((text) => Buffer.from(text)),
  )
  fc.assert(
    fc.property(fc.array(chunk), (chunks) => {
      const bytes = Buffer.concat(chunks).filter((byte) => byte !== 10)
      const file = parseFile('a.go', bytes)
      expect(file.text).toBe(decodeSource(bytes))
      expect(file.position(file.text.length).column).toBe(bytes.length + 1)
    }),
    settings,
  )
})

test('printing a parsed expression gives its text back', () => {
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression')
    const operator = fc.constantFrom('||', '&&', '<', '+', '&^', '<<')
    return {
      expression: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom('x', '1.5', "'\\n'", '"é"', 'p.T', '[]T{}'),
        fc.tuple(inner, operator, inner).map((parts) => parts.join(' ')),
        fc.tuple(inner, inner).map(([a, b]) => `(${a})[${b}:]`),
        fc.array(inner, { maxLength: 3 }).map((list) => `!f(${list.join(', ')})`),
      ),
    }
  })
  fc.assert(
    fc.property(expression, (text) => expressionString(parseExpression(text).expression) === text),
    settings,
  )
})
