import { type BlockStmt, type BranchStmt, type BranchToken, NO_POS, type ReturnStmt, type Stmt } from '../ast'
import { atImplicitSemicolon } from '../scanner/scan'
import { isLiteral, Token, tokenText } from '../token'
import { unparen } from '../unparen'
import { parseForStatement, parseIfStatement } from './control-flow'
import { parseGeneralDeclaration } from './declarations'
import { expected, nest, syntaxError } from './errors'
import { parseExpressionList, parseValue } from './expressions'
import { append, last } from './lists'
import { badStmt, blockStmt, emptyStmt, endOf } from './nodes'
import { parseIdentifier } from './operands'
import { parseSimpleStatement } from './simple-statements'
import type { Parser } from './state'
import { parseSelectStatement, parseSwitchStatement } from './switches'
import { advance, at, before, expect, expectSemicolon, STATEMENT_START, skipTo } from './tokens'

export function parseBlock(parser: Parser): BlockStmt {
  const lbrace = expect(parser, Token.LeftBrace)
  const list = parseStatementList(parser)
  const closed = at(parser, Token.RightBrace)
  const rbrace = expect(parser, Token.RightBrace)
  return blockStmt(lbrace, list, closed ? rbrace : NO_POS)
}

export function parseStatementList(parser: Parser): Stmt[] {
  nest(parser)
  let list: Stmt[] = []
  while (before(parser, Token.RightBrace) && !at(parser, Token.Case) && !at(parser, Token.Default)) {
    list = append(list, parseStatement(parser))
  }
  parser.depth--
  return list
}

/** Parses a statement and the semicolon that ends it. */
export function parseStatement(parser: Parser): Stmt {
  const { token, pos } = parser
  if (startsSimpleStatement(token)) {
    const statement = parseSimpleStatement(parser, 'statement')
    return statement.kind === 'LabeledStmt' ? statement : terminated(parser, statement)
  }
  switch (token) {
    case Token.If:
      return parseIfStatement(parser)
    case Token.Return:
      return terminated(parser, parseReturnStatement(parser))
    case Token.For:
      return parseForStatement(parser)
    case Token.Switch:
      return parseSwitchStatement(parser)
    case Token.Select:
      return parseSelectStatement(parser)
    case Token.Const:
    case Token.Type:
    case Token.Var: {
      const decl = parseGeneralDeclaration(parser, token)
      return { kind: 'DeclStmt', pos, end: decl.end, decl }
    }
    case Token.Break:
    case Token.Continue:
    case Token.Goto:
    case Token.Fallthrough:
      return terminated(parser, parseBranchStatement(parser, token))
    case Token.Go:
    case Token.Defer:
      return terminated(parser, parseGoOrDefer(parser, token))
    case Token.LeftBrace:
      return terminated(parser, parseBlock(parser))
    case Token.Semicolon:
      return terminated(parser, emptyStmt(pos, atImplicitSemicolon(parser)))
    case Token.RightBrace:
      return emptyStmt(pos, true)
    default:
      expected(parser, 'statement')
      skipTo(parser, STATEMENT_START)
      return badStmt(pos, parser.pos)
  }
}

function terminated(parser: Parser, statement: Stmt): Stmt {
  expectSemicolon(parser)
  return statement
}

function startsSimpleStatement(token: Token): boolean {
  if (isLiteral(token)) return true
  switch (token) {
    case Token.Add:
    case Token.Subtract:
    case Token.Multiply:
    case Token.And:
    case Token.Xor:
    case Token.Arrow:
    case Token.Not:
    case Token.LeftParen:
    case Token.LeftBracket:
    case Token.Chan:
    case Token.Func:
    case Token.Interface:
    case Token.Map:
    case Token.Struct:
      return true
    default:
      return false
  }
}

function parseReturnStatement(parser: Parser): ReturnStmt {
  const pos = advance(parser)
  const results = at(parser, Token.Semicolon) || at(parser, Token.RightBrace) ? [] : parseExpressionList(parser, true)
  const end = results.length > 0 ? endOf(last(results)) : pos + 'return'.length
  return { kind: 'ReturnStmt', pos, end, return: pos, results }
}

function parseBranchStatement(parser: Parser, tok: BranchToken): BranchStmt {
  const keywordEnd = parser.offset
  const pos = advance(parser)
  const hasLabel = tok === Token.Goto || (tok !== Token.Fallthrough && at(parser, Token.Ident))
  const label = hasLabel ? parseIdentifier(parser) : null
  return { kind: 'BranchStmt', pos, end: label ? label.end : keywordEnd, tokPos: pos, tok, label }
}

function parseGoOrDefer(parser: Parser, keyword: Token.Go | Token.Defer): Stmt {
  const keywordEnd = parser.offset
  const pos = advance(parser)
  const written = parseValue(parser)
  const call = unparen(written)
  if (call !== written) {
    syntaxError(parser, written.pos, `expression in ${tokenText(keyword)} must not be parenthesized`)
  }
  if (call.kind === 'CallExpr') {
    return keyword === Token.Go
      ? { kind: 'GoStmt', pos, end: call.end, go: pos, call }
      : { kind: 'DeferStmt', pos, end: call.end, defer: pos, call }
  }
  if (call.kind !== 'BadExpr') {
    syntaxError(parser, call.end, `expression in ${tokenText(keyword)} must be function call`)
  }
  return badStmt(pos, keywordEnd)
}
