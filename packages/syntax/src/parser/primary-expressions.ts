import { type CallExpr, type Expr, NO_POS, type SliceExpr, type TypeAssertExpr } from '../ast'
import { Token } from '../token'
import { unparen } from '../unparen'
import { expected, syntaxError } from './errors'
import { parseValue } from './expressions'
import { append } from './lists'
import { badExpr, callExpr, ident, indexExpr, indexed, selectorExpr, startOf } from './nodes'
import { enterBrackets, leaveBrackets, parseCompositeLiteral, parseIdentifier } from './operands'
import type { Parser } from './state'
import { accept, advance, at, before, continueList, expect, expectClosing } from './tokens'
import { parseCallWithTuples } from './tuples/values'
import { parseType } from './types'

/** Parses the selectors, indices, calls and literal values that follow an operand. */
export function parseSuffixes(parser: Parser, operand: Expr): Expr {
  let x = operand
  for (;;) {
    switch (parser.token) {
      case Token.Period:
        x = parseSelectorOrAssertion(parser, x)
        break
      case Token.LeftParen:
        x = parser.tuples ? parseCallWithTuples(parser, x) : parseCall(parser, x)
        break
      case Token.LeftBracket:
        x = parseIndexOrSlice(parser, x)
        break
      case Token.LeftBrace: {
        const type = unparen(x)
        if (!startsCompositeLiteral(parser, type)) return x
        if (type !== x) syntaxError(parser, type.pos, 'cannot parenthesize type in composite literal')
        x = parseCompositeLiteral(parser, x)
        break
      }
      default:
        return x
    }
  }
}

function startsCompositeLiteral(parser: Parser, type: Expr): boolean {
  switch (type.kind) {
    case 'ArrayType':
    case 'StructType':
    case 'MapType':
      return true
    case 'Ident':
    case 'SelectorExpr':
    case 'IndexExpr':
    case 'IndexListExpr':
    case 'BadExpr':
      return !parser.inHeader
    default:
      return false
  }
}

function parseSelectorOrAssertion(parser: Parser, x: Expr): Expr {
  advance(parser)
  if (at(parser, Token.Ident)) return selectorExpr(x, parseIdentifier(parser))
  if (at(parser, Token.LeftParen)) return parseTypeAssertion(parser, x)
  const { pos } = parser
  expected(parser, 'selector or type assertion')
  // A half-typed `x.` at the end of a block leaves the brace to its block.
  if (!at(parser, Token.RightBrace)) advance(parser)
  return selectorExpr(x, ident(pos, '_'))
}

function parseTypeAssertion(parser: Parser, x: Expr): TypeAssertExpr {
  const lparen = advance(parser)
  const type = accept(parser, Token.Type) ? null : parseType(parser)
  const rparen = expect(parser, Token.RightParen)
  return { kind: 'TypeAssertExpr', pos: startOf(x), end: rparen + 1, x, lparen, type, rparen }
}

function parseCall(parser: Parser, fun: Expr): CallExpr {
  const outer = enterBrackets(parser)
  const lparen = advance(parser)
  let args: Expr[] = []
  let ellipsis = NO_POS
  while (before(parser, Token.RightParen) && ellipsis === NO_POS) {
    args = append(args, parseValue(parser))
    if (at(parser, Token.Ellipsis)) ellipsis = advance(parser)
    if (!continueList(parser, Token.RightParen, 'argument list')) break
  }
  leaveBrackets(parser, outer)
  return callExpr(fun, lparen, args, ellipsis, expectClosing(parser, Token.RightParen, 'argument list'))
}

function parseIndexOrSlice(parser: Parser, x: Expr): Expr {
  const lbrack = advance(parser)
  if (at(parser, Token.RightBracket)) {
    expected(parser, 'operand')
    const rbrack = advance(parser)
    return indexExpr(x, lbrack, badExpr(rbrack, rbrack), rbrack)
  }
  const outer = enterBrackets(parser)
  const first = at(parser, Token.Colon) ? null : parseValue(parser)
  const result =
    first && !at(parser, Token.Colon) ? parseIndices(parser, x, lbrack, first) : parseSlice(parser, x, lbrack, first)
  leaveBrackets(parser, outer)
  return result
}

/** A second index can only be a type argument. */
function parseIndices(parser: Parser, x: Expr, lbrack: number, first: Expr): Expr {
  if (!at(parser, Token.Comma)) return indexExpr(x, lbrack, first, expect(parser, Token.RightBracket))
  let indices = [first]
  while (accept(parser, Token.Comma)) {
    if (before(parser, Token.RightBracket)) indices = append(indices, parseType(parser))
  }
  return indexed(x, lbrack, indices, expect(parser, Token.RightBracket))
}

function parseSlice(parser: Parser, x: Expr, lbrack: number, low: Expr | null): SliceExpr {
  const firstColon = advance(parser)
  let high = parseSliceBound(parser)
  const slice3 = at(parser, Token.Colon)
  const secondColon = slice3 ? advance(parser) : NO_POS
  let max = slice3 ? parseSliceBound(parser) : null
  const rbrack = expect(parser, Token.RightBracket)
  if (slice3 && !high) {
    syntaxError(parser, firstColon, 'middle index required in 3-index slice')
    high = badExpr(firstColon + 1, secondColon)
  }
  if (slice3 && !max) {
    syntaxError(parser, secondColon, 'final index required in 3-index slice')
    max = badExpr(secondColon + 1, rbrack)
  }
  return { kind: 'SliceExpr', pos: startOf(x), end: rbrack + 1, x, lbrack, low, high, max, slice3, rbrack }
}

function parseSliceBound(parser: Parser): Expr | null {
  return before(parser, Token.RightBracket) && !at(parser, Token.Colon) ? parseValue(parser) : null
}
