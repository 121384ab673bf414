import { type Expr, type Field, type FuncType, type Ident, type InterfaceType, NO_POS } from '../ast'
import { Token } from '../token'
import { syntaxError } from './errors'
import { parseExpression } from './expressions'
import { append } from './lists'
import { binaryExpr, field, fieldList, funcType, indexed, unaryExpr } from './nodes'
import { parseIdentifier } from './operands'
import { parseParameterList } from './parameters'
import { parseParameters, parseResults } from './signatures'
import type { Parser } from './state'
import { advance, at, continueList, expect, expectClosing, expectSemicolon } from './tokens'
import { missingType, parseNamedType, parseType, parseTypeList, tryType } from './types'

export function parseInterfaceType(parser: Parser): InterfaceType {
  const pos = advance(parser)
  const opening = expect(parser, Token.LeftBrace)
  let list: Field[] = []
  for (let element = tryElement(parser); element; element = tryElement(parser)) list = append(list, element)
  const methods = fieldList(opening, list, expect(parser, Token.RightBrace))
  return { kind: 'InterfaceType', pos, end: methods.end, interface: pos, methods }
}

function tryElement(parser: Parser): Field | null {
  if (!at(parser, Token.Ident)) {
    const term = at(parser, Token.Tilde) ? parseTerm(parser) : tryType(parser)
    return term && field(null, [], parseUnion(parser, term), null, expectSemicolon(parser))
  }
  const doc = parser.leadComment
  const name = parseIdentifier(parser)
  const type = parseAfterElementName(parser, name)
  if (type.kind === 'FuncType') return field(doc, [name], type, null, expectSemicolon(parser))
  return field(doc, [], parseUnion(parser, type), null, expectSemicolon(parser))
}

/** Gives the signature if `name` is a method's, and otherwise the embedded type that starts with `name`. */
function parseAfterElementName(parser: Parser, name: Ident): Expr {
  if (at(parser, Token.LeftParen)) return parseMethodSignature(parser)
  if (!at(parser, Token.LeftBracket)) return parseNamedType(parser, name)

  const { inHeader } = parser
  const lbrack = advance(parser)
  parser.inHeader = false
  const first = parseExpression(parser)
  parser.inHeader = inHeader
  if (first.kind === 'Ident' && !at(parser, Token.Comma) && !at(parser, Token.RightBracket)) {
    parseParameterList(parser, 'type parameters', first, null)
    expect(parser, Token.RightBracket)
    syntaxError(parser, lbrack, 'interface method must have no type parameters')
    return parseMethodSignature(parser)
  }
  const list = continueList(parser, Token.RightBracket, 'type argument list') ? parseTypeList(parser, [first]) : [first]
  return indexed(name, lbrack, list, expectClosing(parser, Token.RightBracket, 'type argument list'))
}

function parseMethodSignature(parser: Parser): FuncType {
  return funcType(NO_POS, null, parseParameters(parser, 'parameters'), parseResults(parser))
}

/** Parses the rest of a union `A | ~B`, whose first term has been read. */
export function parseUnion(parser: Parser, first: Expr): Expr {
  let union = first
  while (at(parser, Token.Or)) union = binaryExpr(union, advance(parser), Token.Or, parseTerm(parser))
  return union
}

export function parseTerm(parser: Parser): Expr {
  if (at(parser, Token.Tilde)) return unaryExpr(advance(parser), Token.Tilde, parseType(parser))
  return tryType(parser) ?? missingType(parser, '~ term or type')
}
