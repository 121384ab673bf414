import type { BasicLit, CompositeLit, Expr, Ident, LiteralToken } from '../ast'
import { NO_POS } from '../ast'
import { findClosingBrace } from '../scanner/skip'
import { Token } from '../token'
import { expected, literalText, nest } from './errors'
import { parseListElement, parseValue } from './expressions'
import { append } from './lists'
import { badExpr, basicLit, ident, keyValueExpr, parenExpr, startOf } from './nodes'
import { parseFunctionType } from './signatures'
import type { Parser } from './state'
import { parseBlock } from './statements'
import { accept, advance, at, before, continueList, expect, expectClosing, STATEMENT_START, skipTo } from './tokens'
import { parseTupleOrParenthesized } from './tuples/values'
import { tryType } from './types'

/** Parses an identifier; a missing one becomes `_`. */
export function parseIdentifier(parser: Parser): Ident {
  const { token, name } = parser
  return token === Token.Ident ? ident(advance(parser), name) : ident(expect(parser, Token.Ident), '_')
}

/** Parses the rest of a list of identifiers. */
export function parseIdentifierList(parser: Parser, first: Ident): Ident[] {
  let names = [first]
  while (accept(parser, Token.Comma)) names = append(names, parseIdentifier(parser))
  return names
}

export function parseBasicLiteral(parser: Parser, token: LiteralToken): BasicLit {
  const literal = basicLit(parser.pos, parser.offset, token, literalText(parser))
  advance(parser)
  return literal
}

/** Parses an operand, or a type that may start a conversion or a composite literal. */
export function parseOperand(parser: Parser): Expr {
  const { token, pos } = parser
  switch (token) {
    case Token.Ident:
      return parseIdentifier(parser)
    case Token.Int:
    case Token.Float:
    case Token.Imaginary:
    case Token.Char:
    case Token.String:
      return parseBasicLiteral(parser, token)
    case Token.LeftParen: {
      if (parser.tuples) return parseTupleOrParenthesized(parser)
      const outer = enterBrackets(parser)
      advance(parser)
      const inner = parseValue(parser)
      leaveBrackets(parser, outer)
      return parenExpr(pos, inner, expect(parser, Token.RightParen))
    }
    case Token.Func:
      return parseFunctionTypeOrLiteral(parser)
  }
  const type = tryType(parser)
  if (type) return type
  expected(parser, 'operand')
  skipTo(parser, STATEMENT_START)
  return badExpr(pos, parser.pos)
}

/** Enters brackets, in which a composite literal is never ambiguous. The result is for `leaveBrackets`. */
export function enterBrackets(parser: Parser): boolean {
  const { inHeader } = parser
  nest(parser)
  parser.inHeader = false
  return inHeader
}

export function leaveBrackets(parser: Parser, wasInHeader: boolean): void {
  parser.depth--
  parser.inHeader = wasInHeader
}

function parseFunctionTypeOrLiteral(parser: Parser): Expr {
  const type = parseFunctionType(parser)
  if (!at(parser, Token.LeftBrace)) return type
  const { inHeader } = parser
  parser.inHeader = false
  const body = parseBlock(parser)
  parser.inHeader = inHeader
  return { kind: 'FuncLit', pos: type.pos, end: body.end, type, body }
}

export function parseCompositeLiteral(parser: Parser, type: Expr | null): CompositeLit {
  const outer = enterBrackets(parser)
  if (parser.skipsElements && !(type?.kind === 'ArrayType' && type.len?.kind === 'Ellipsis')) {
    const closing = findClosingBrace(parser)
    if (closing !== NO_POS) parser.offset = closing
  }
  const lbrace = advance(parser)
  let elts: Expr[] = []
  while (before(parser, Token.RightBrace)) {
    elts = append(elts, parseKeyedElement(parser))
    if (!continueList(parser, Token.RightBrace, 'composite literal')) break
  }
  leaveBrackets(parser, outer)
  const rbrace = expectClosing(parser, Token.RightBrace, 'composite literal')
  return { kind: 'CompositeLit', pos: type ? startOf(type) : lbrace, end: rbrace + 1, type, lbrace, elts, rbrace }
}

function parseKeyedElement(parser: Parser): Expr {
  const key = parseElement(parser)
  return at(parser, Token.Colon) ? keyValueExpr(key, advance(parser), parseElement(parser)) : key
}

function parseElement(parser: Parser): Expr {
  return at(parser, Token.LeftBrace) ? parseCompositeLiteral(parser, null) : parseListElement(parser)
}
