import {
  type BasicLit,
  type BlockStmt,
  type CommentGroup,
  type Decl,
  type DeclarationToken,
  type FuncDecl,
  type GenDecl,
  type Ident,
  type ImportSpec,
  NO_POS,
  type Spec,
  type ValueSpec,
} from '../ast'
import { findClosingBrace } from '../scanner/skip'
import { isLiteral, Token } from '../token'
import { DeferredBody } from './deferred-body'
import { DeferredSignature } from './deferred-signature'
import { expected, syntaxError } from './errors'
import { parseExpressionList } from './expressions'
import { append, last } from './lists'
import { basicLit, blockStmt, endOf, funcType, ident } from './nodes'
import { parseBasicLiteral, parseIdentifier, parseIdentifierList } from './operands'
import { parseParameters, parseResults, tryTypeParameters } from './signatures'
import type { Parser } from './state'
import { parseBlock } from './statements'
import {
  accept,
  advance,
  at,
  before,
  DECLARATION_START,
  EXPRESSION_END,
  expect,
  expectSemicolon,
  skipTo,
} from './tokens'
import { parseTypeSpec } from './type-declarations'
import { parseType, tryType } from './types'

export function parseTopLevelDeclaration(parser: Parser): Decl {
  const { token, pos } = parser
  parser.skipsElements = parser.skipVariableElements && token === Token.Var
  switch (token) {
    case Token.Func:
      return parseFunctionDeclaration(parser)
    case Token.Import:
    case Token.Const:
    case Token.Type:
    case Token.Var:
      return parseGeneralDeclaration(parser, token)
    default:
      expected(parser, 'declaration')
      skipTo(parser, DECLARATION_START)
      return { kind: 'BadDecl', pos, end: parser.pos, from: pos, to: parser.pos }
  }
}

export function parseGeneralDeclaration(parser: Parser, tok: DeclarationToken): GenDecl {
  const doc = parser.leadComment
  const pos = advance(parser)
  let specs: Spec[] = []
  let lparen = NO_POS
  let rparen = NO_POS
  if (at(parser, Token.LeftParen)) {
    lparen = advance(parser)
    while (before(parser, Token.RightParen)) specs = append(specs, parseSpec(parser, tok, parser.leadComment))
    rparen = expect(parser, Token.RightParen)
    expectSemicolon(parser)
  } else {
    specs = [parseSpec(parser, tok, null)]
  }
  const end = rparen === NO_POS ? endOf(specs[0]) : rparen + 1
  return { kind: 'GenDecl', pos, end, doc, tokPos: pos, tok, lparen, specs, rparen }
}

function parseSpec(parser: Parser, keyword: DeclarationToken, doc: CommentGroup | null): Spec {
  if (keyword === Token.Import) return parseImportSpec(parser, doc)
  return keyword === Token.Type ? parseTypeSpec(parser, doc) : parseValueSpec(parser, keyword, doc)
}

function parseImportSpec(parser: Parser, doc: CommentGroup | null): ImportSpec {
  const { pos } = parser
  let name: Ident | null = null
  if (at(parser, Token.Ident)) name = parseIdentifier(parser)
  else if (accept(parser, Token.Period)) name = ident(pos, '.')
  const path = parseImportPath(parser)
  const spec: ImportSpec = { kind: 'ImportSpec', pos, end: path.end, doc, name, path, comment: expectSemicolon(parser) }
  parser.imports.push(spec)
  return spec
}

/** A path that is missing or is no string becomes a literal with no text. */
function parseImportPath(parser: Parser): BasicLit {
  if (at(parser, Token.String)) return parseBasicLiteral(parser, Token.String)
  const { pos } = parser
  if (isLiteral(parser.token)) {
    syntaxError(parser, pos, 'import path must be a string')
    advance(parser)
  } else {
    syntaxError(parser, pos, 'missing import path')
    skipTo(parser, EXPRESSION_END)
  }
  return basicLit(pos, pos, Token.String, '')
}

/** Whether a constant has the values it needs is for the type checker to say. */
function parseValueSpec(parser: Parser, keyword: Token.Const | Token.Var, doc: CommentGroup | null): ValueSpec {
  const names = parseIdentifierList(parser, parseIdentifier(parser))
  const type = keyword === Token.Var && !at(parser, Token.Assign) ? parseType(parser) : tryType(parser)
  const values = accept(parser, Token.Assign) ? parseExpressionList(parser, true) : []
  const end = endOf(values.length > 0 ? last(values) : (type ?? last(names)))
  return { kind: 'ValueSpec', pos: names[0].pos, end, doc, names, type, values, comment: expectSemicolon(parser) }
}

function parseFunctionDeclaration(parser: Parser): FuncDecl {
  const doc = parser.leadComment
  const pos = advance(parser)
  const recv = at(parser, Token.LeftParen) ? parseParameters(parser, 'parameters') : null
  const name = parseIdentifier(parser)
  const whole = funcType(pos, tryTypeParameters(parser), parseParameters(parser, 'parameters'), parseResults(parser))
  const defers = parser.deferSignatures && whole.typeParams === null && parser.errors.length === 0
  const type = defers ? new DeferredSignature(parser, whole) : whole

  const terminated = accept(parser, Token.Semicolon)
  const hasBody = at(parser, Token.LeftBrace)
  if (terminated && hasBody) syntaxError(parser, parser.pos, 'unexpected semicolon or newline before {')
  const body = hasBody ? parseFunctionBody(parser) : null
  if (hasBody || !terminated) expectSemicolon(parser)
  return { kind: 'FuncDecl', pos, end: (body ?? type).end, doc, recv, name, type, body }
}

function parseFunctionBody(parser: Parser): BlockStmt {
  const rbrace = parser.skipFunctionBodies || parser.deferFunctionBodies ? findClosingBrace(parser) : NO_POS
  if (rbrace === NO_POS) {
    const body = parseBlock(parser)
    return parser.skipFunctionBodies ? { ...body, list: [] } : body
  }
  parser.offset = rbrace
  const lbrace = advance(parser)
  advance(parser)
  return parser.skipFunctionBodies ? blockStmt(lbrace, [], rbrace) : new DeferredBody(parser, lbrace, rbrace)
}
