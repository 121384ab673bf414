import { type FieldList, type FuncType, NO_POS } from '../ast'
import { Token } from '../token'
import { nest, syntaxError } from './errors'
import { field, fieldList, funcType } from './nodes'
import { type ParameterRole, parseParameterList } from './parameters'
import type { Parser } from './state'
import { advance, at, expect } from './tokens'
import { tryType } from './types'

export function parseFunctionType(parser: Parser): FuncType {
  nest(parser)
  const pos = advance(parser)
  const typeParameters = tryTypeParameters(parser)
  if (typeParameters) syntaxError(parser, typeParameters.pos, 'function type must have no type parameters')
  const type = funcType(pos, null, parseParameters(parser, 'parameters'), parseResults(parser))
  parser.depth--
  return type
}

export function tryTypeParameters(parser: Parser): FieldList | null {
  if (!at(parser, Token.LeftBracket)) return null
  const opening = advance(parser)
  const list = at(parser, Token.RightBracket) ? [] : parseParameterList(parser, 'type parameters', null, null)
  const closing = expect(parser, Token.RightBracket)
  if (list.length > 0) return fieldList(opening, list, closing)
  syntaxError(parser, closing, 'empty type parameter list')
  return null
}

export function parseParameters(parser: Parser, role: ParameterRole): FieldList {
  const opening = expect(parser, Token.LeftParen)
  const list = at(parser, Token.RightParen) ? [] : parseParameterList(parser, role, null, null)
  return fieldList(opening, list, expect(parser, Token.RightParen))
}

export function parseResults(parser: Parser): FieldList | null {
  if (at(parser, Token.LeftParen)) return parseParameters(parser, 'results')
  const type = tryType(parser)
  return type && fieldList(NO_POS, [field(null, [], type, null, null)], NO_POS)
}
