import type { ChanType, Expr } from '../ast'
import { precedence, Token } from '../token'
import { expected, nest } from './errors'
import { append } from './lists'
import { binaryExpr, starExpr, unaryExpr } from './nodes'
import { parseIdentifier, parseOperand } from './operands'
import { parseSuffixes } from './primary-expressions'
import type { Parser } from './state'
import { accept, advance, expect } from './tokens'
import { parseExpansion } from './tuples/values'

const LOWEST_PRECEDENCE = 1
const PRECEDENCES = Uint8Array.from({ length: Token.Var + 1 }, (_, token) => precedence(token))

/** Parses an expression or a type. */
export function parseExpression(parser: Parser): Expr {
  const operand = parseUnary(parser)
  const mayContinue = PRECEDENCES[parser.token] >= LOWEST_PRECEDENCE || parser.token === Token.Assign
  return mayContinue ? parseOperators(parser, operand, LOWEST_PRECEDENCE) : operand
}

/** Parses an expression that cannot be the target of an assignment. */
export function parseValue(parser: Parser): Expr {
  const { inValue } = parser
  parser.inValue = true
  const value = parseExpression(parser)
  parser.inValue = inValue
  return value
}

/** Parses a list of values, or of expressions that may turn out to be the targets of an assignment. */
export function parseExpressionList(parser: Parser, areValues: boolean): Expr[] {
  const { inValue } = parser
  parser.inValue = areValues
  let list = [parseListElement(parser)]
  while (accept(parser, Token.Comma)) list = append(list, parseListElement(parser))
  parser.inValue = inValue
  return list
}

/** Parses an expression of a list or a composite literal. */
export function parseListElement(parser: Parser): Expr {
  const element = parseExpression(parser)
  return parser.tuples ? parseExpansion(parser, element) : element
}

/** Parses the rest of an expression whose first operand has been read. */
export function parseExpressionAfter(parser: Parser, operand: Expr): Expr {
  return parseOperators(parser, parseSuffixes(parser, operand), LOWEST_PRECEDENCE)
}

/** Extends `left` with operators of at least the given precedence. Only a rise in precedence recurses. */
function parseOperators(parser: Parser, left: Expr, minimum: number): Expr {
  let x = left
  for (;;) {
    const op = currentOperator(parser)
    const level = PRECEDENCES[op]
    if (level < minimum) return x
    const opPos = expect(parser, op)
    let y = parseUnary(parser)
    if (PRECEDENCES[currentOperator(parser)] > level) {
      nest(parser)
      y = parseOperators(parser, y, level + 1)
      parser.depth--
    }
    x = binaryExpr(x, opPos, op, y)
  }
}

function currentOperator(parser: Parser): Token {
  return parser.token === Token.Assign && parser.inValue ? Token.Equal : parser.token
}

function parseUnary(parser: Parser): Expr {
  switch (parser.token) {
    case Token.Ident:
      return parseSuffixes(parser, parseIdentifier(parser))
    case Token.Add:
    case Token.Subtract:
    case Token.Multiply:
    case Token.And:
    case Token.Xor:
    case Token.Arrow:
    case Token.Not:
    case Token.Tilde:
      return parseUnaryOperation(parser)
    default:
      return parseSuffixes(parser, parseOperand(parser))
  }
}

function parseUnaryOperation(parser: Parser): Expr {
  const op = parser.token
  nest(parser)
  const opPos = advance(parser)
  const x = parseUnary(parser)
  parser.depth--
  if (op === Token.Multiply) return starExpr(opPos, x)
  if (x.kind === 'ChanType' && op === Token.Arrow) return attachArrow(parser, opPos, x)
  return unaryExpr(opPos, op, x)
}

/**
 * `<-` before a channel type is part of the type, not a receive. It displaces the arrow of a `chan<-`, which moves on
 * to the element type: `<-chan<- chan T` is `<-chan (<-chan T)`.
 */
function attachArrow(parser: Parser, firstArrow: number, outermost: ChanType): ChanType {
  let arrow = firstArrow
  for (let channel: Expr = outermost; ; channel = channel.value) {
    if (channel.kind !== 'ChanType') {
      expected(parser, 'channel type', arrow)
      return outermost
    }
    const { dir, arrow: displaced } = channel
    if (dir === 'receive') expected(parser, "'chan'", displaced)
    channel.pos = arrow
    channel.begin = arrow
    channel.arrow = arrow
    channel.dir = 'receive'
    if (dir !== 'send') return outermost
    arrow = displaced
  }
}
