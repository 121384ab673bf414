import { type ArrayType, type ChanDir, type ChanType, type Expr, type Ident, type MapType, NO_POS } from '../ast'
import { Token } from '../token'
import { expected, nest, syntaxError } from './errors'
import { parseValue } from './expressions'
import { parseInterfaceType } from './interfaces'
import { append } from './lists'
import { arrayType, badExpr, ellipsis, indexExpr, indexed, parenExpr, selectorExpr, starExpr } from './nodes'
import { parseIdentifier } from './operands'
import { parseFunctionType } from './signatures'
import type { Parser } from './state'
import { parseStructType } from './structs'
import { accept, advance, at, before, continueList, EXPRESSION_END, expect, expectClosing, skipTo } from './tokens'
import { parseTupleOrParenthesizedType } from './tuples/types'

export function parseType(parser: Parser): Expr {
  return tryType(parser) ?? missingType(parser, 'type')
}

/** Reports that no type starts here, and skips what is there instead. */
export function missingType(parser: Parser, what: string): Expr {
  const { pos } = parser
  expected(parser, what)
  skipTo(parser, EXPRESSION_END)
  return badExpr(pos, parser.pos)
}

/** Parses a type if one starts here. */
export function tryType(parser: Parser): Expr | null {
  if (at(parser, Token.Ident)) return parseNamedType(parser, parseIdentifier(parser))
  // A function type counts its own depth, since a function literal starts with one too.
  if (at(parser, Token.Func)) return parseFunctionType(parser)
  nest(parser)
  const type = tryTypeLiteral(parser)
  parser.depth--
  return type
}

function tryTypeLiteral(parser: Parser): Expr | null {
  switch (parser.token) {
    case Token.Multiply:
      return starExpr(advance(parser), parseType(parser))
    case Token.LeftBracket:
      return parseArrayType(parser, advance(parser), null)
    case Token.Map:
      return parseMapType(parser)
    case Token.Struct:
      return parseStructType(parser)
    case Token.Interface:
      return parseInterfaceType(parser)
    case Token.Chan:
    case Token.Arrow:
      return parseChannelType(parser)
    case Token.LeftParen:
      if (parser.tuples) return parseTupleOrParenthesizedType(parser)
      return parenExpr(advance(parser), parseType(parser), expect(parser, Token.RightParen))
    default:
      return null
  }
}

/** Parses what may follow the first identifier of a type name: a selector, then type arguments. */
export function parseNamedType(parser: Parser, first: Ident): Expr {
  const name = accept(parser, Token.Period) ? selectorExpr(first, parseIdentifier(parser)) : first
  return at(parser, Token.LeftBracket) ? parseTypeArguments(parser, name) : name
}

function parseTypeArguments(parser: Parser, generic: Expr): Expr {
  nest(parser)
  const lbrack = advance(parser)
  const list = parseTypeList(parser, [])
  const rbrack = expectClosing(parser, Token.RightBracket, 'type argument list')
  parser.depth--
  if (list.length > 0) return indexed(generic, lbrack, list, rbrack)
  expected(parser, 'type argument list', rbrack)
  return indexExpr(generic, lbrack, badExpr(lbrack + 1, rbrack), rbrack)
}

/** Adds type arguments to a list, up to the closing bracket. */
export function parseTypeList(parser: Parser, initial: Expr[]): Expr[] {
  const { inHeader } = parser
  parser.inHeader = false
  let list = initial
  while (before(parser, Token.RightBracket)) {
    list = append(list, parseType(parser))
    if (!continueList(parser, Token.RightBracket, 'type argument list')) break
  }
  parser.inHeader = inHeader
  return list
}

/** Parses an array or slice type after its `[`, and after its length too if that is given. */
export function parseArrayType(parser: Parser, lbrack: number, knownLength: Expr | null): ArrayType {
  const length = knownLength ?? parseArrayLength(parser)
  if (at(parser, Token.Comma)) {
    syntaxError(parser, parser.pos, 'unexpected comma; expecting ]')
    advance(parser)
  }
  expect(parser, Token.RightBracket)
  return arrayType(lbrack, length, parseType(parser))
}

function parseArrayLength(parser: Parser): Expr | null {
  if (at(parser, Token.RightBracket)) return null
  if (at(parser, Token.Ellipsis)) return ellipsis(advance(parser), null)
  const { inHeader } = parser
  parser.inHeader = false
  const length = parseValue(parser)
  parser.inHeader = inHeader
  return length
}

/**
 * Parses what follows `name` at a `[` in a list of fields or parameters. The result is an `ArrayType` if `name` is
 * being declared (`name [N]E`), and otherwise an instance of the generic type `name` (`name[A, B]`).
 */
export function parseArrayTypeOrInstance(parser: Parser, name: Ident): Expr {
  const { inHeader } = parser
  nest(parser)
  const lbrack = advance(parser)
  let list: Expr[] = []
  let trailingComma = NO_POS
  parser.inHeader = false
  if (!at(parser, Token.RightBracket)) list = [parseValue(parser)]
  while (at(parser, Token.Comma) && trailingComma === NO_POS) {
    const comma = advance(parser)
    if (at(parser, Token.RightBracket)) trailingComma = comma
    else list = append(list, parseValue(parser))
  }
  parser.inHeader = inHeader
  const rbrack = expect(parser, Token.RightBracket)
  const element = list.length === 0 ? parseType(parser) : list.length === 1 ? tryType(parser) : null
  parser.depth--

  if (!element) return indexed(name, lbrack, list, rbrack)
  if (trailingComma !== NO_POS) syntaxError(parser, trailingComma, 'unexpected comma; expecting ]')
  return arrayType(lbrack, list.length === 0 ? null : list[0], element)
}

function parseMapType(parser: Parser): MapType {
  const pos = advance(parser)
  expect(parser, Token.LeftBracket)
  const key = parseType(parser)
  expect(parser, Token.RightBracket)
  const value = parseType(parser)
  return { kind: 'MapType', pos, end: value.end, map: pos, key, value }
}

function parseChannelType(parser: Parser): ChanType {
  const { pos } = parser
  let dir: ChanDir = 'both'
  let arrow = NO_POS
  if (accept(parser, Token.Arrow)) {
    dir = 'receive'
    arrow = pos
  }
  expect(parser, Token.Chan)
  if (dir === 'both' && at(parser, Token.Arrow)) {
    dir = 'send'
    arrow = advance(parser)
  }
  const value = parseType(parser)
  return { kind: 'ChanType', pos, end: value.end, begin: pos, arrow, dir, value }
}
