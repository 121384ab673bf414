import type { Expr, Field, Ident, StructType } from '../ast'
import { Token } from '../token'
import { syntaxError } from './errors'
import { append } from './lists'
import { field, fieldList, starExpr } from './nodes'
import { parseBasicLiteral, parseIdentifier, parseIdentifierList } from './operands'
import type { Parser } from './state'
import { accept, advance, at, expect, expectSemicolon } from './tokens'
import { parseArrayTypeOrInstance, parseNamedType, parseType } from './types'

export function parseStructType(parser: Parser): StructType {
  const pos = advance(parser)
  const opening = expect(parser, Token.LeftBrace)
  let list: Field[] = []
  while (at(parser, Token.Ident) || at(parser, Token.Multiply) || at(parser, Token.LeftParen)) {
    list = append(list, parseFieldDeclaration(parser))
  }
  const fields = fieldList(opening, list, expect(parser, Token.RightBrace))
  return { kind: 'StructType', pos, end: fields.end, struct: pos, fields }
}

function parseFieldDeclaration(parser: Parser): Field {
  const doc = parser.leadComment
  let names: Ident[] = []
  let type: Expr
  if (at(parser, Token.Ident)) {
    const first = parseIdentifier(parser)
    if (endsEmbeddedName(parser.token)) {
      type = parseNamedType(parser, first)
    } else if (at(parser, Token.LeftBracket)) {
      type = parseArrayTypeOrInstance(parser, first)
      if (type.kind === 'ArrayType') names = [first]
    } else {
      names = parseIdentifierList(parser, first)
      type = parseType(parser)
    }
  } else if (at(parser, Token.Multiply)) {
    type = starExpr(advance(parser), parseEmbeddedType(parser, false))
  } else {
    type = parseEmbeddedType(parser, true)
  }
  const tag = at(parser, Token.String) ? parseBasicLiteral(parser, Token.String) : null
  return field(doc, names, type, tag, expectSemicolon(parser))
}

function endsEmbeddedName(token: Token): boolean {
  return token === Token.Period || token === Token.String || token === Token.Semicolon || token === Token.RightBrace
}

/** Parses the name of an embedded type. Parentheses around it are reported and dropped. */
function parseEmbeddedType(parser: Parser, mayBePointer: boolean): Expr {
  if (!at(parser, Token.LeftParen)) return parseNamedType(parser, parseIdentifier(parser))
  syntaxError(parser, parser.pos, 'cannot parenthesize embedded type')
  advance(parser)
  const type =
    mayBePointer && at(parser, Token.Multiply)
      ? starExpr(advance(parser), parseNamedType(parser, parseIdentifier(parser)))
      : parseNamedType(parser, parseIdentifier(parser))
  accept(parser, Token.RightParen)
  return type
}
