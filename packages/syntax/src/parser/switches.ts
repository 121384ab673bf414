// `switch` and `select` statements. Both consume the semicolon that ends them.

import type { AssignStmt, BlockStmt, CaseClause, CommClause, Expr, ExprStmt, SelectStmt, Stmt } from '../ast'
import { Token } from '../token'
import { conditionOf } from './control-flow'
import { syntaxError } from './errors'
import { parseExpressionList } from './expressions'
import { append, last } from './lists'
import { blockStmt, exprStmt } from './nodes'
import { onlyExpression, parseReceiveAssignment, parseSendStatement, parseSimpleStatement } from './simple-statements'
import type { Parser } from './state'
import { parseStatementList } from './statements'
import { accept, advance, at, expect, expectSemicolon } from './tokens'

export function parseSwitchStatement(parser: Parser): Stmt {
  const pos = advance(parser)
  const { inHeader } = parser
  parser.inHeader = true
  let init: Stmt | null = null
  let subject =
    at(parser, Token.LeftBrace) || at(parser, Token.Semicolon) ? null : parseSimpleStatement(parser, 'header')
  if (accept(parser, Token.Semicolon)) {
    init = subject
    subject = at(parser, Token.LeftBrace) ? null : parseSimpleStatement(parser, 'header')
  }
  parser.inHeader = inHeader

  const assign = subject && asTypeSwitchGuard(parser, subject)
  const body = parseClauses(parser, parseCaseClause)
  if (assign) return { kind: 'TypeSwitchStmt', pos, end: body.end, switch: pos, init, assign, body }
  const tag = conditionOf(parser, subject, 'switch expression')
  return { kind: 'SwitchStmt', pos, end: body.end, switch: pos, init, tag, body }
}

function asTypeSwitchGuard(parser: Parser, statement: Stmt): AssignStmt | ExprStmt | null {
  if (statement.kind === 'ExprStmt') return assertsKeywordType(statement.x) ? statement : null
  if (statement.kind !== 'AssignStmt') return null
  const { lhs, tok, rhs } = statement
  if (lhs.length !== 1 || rhs.length !== 1 || !assertsKeywordType(rhs[0])) return null
  if (tok === Token.Assign) syntaxError(parser, statement.tokPos, "expected ':=', found '='")
  return tok === Token.Assign || tok === Token.Define ? statement : null
}

function assertsKeywordType(expression: Expr): boolean {
  return expression.kind === 'TypeAssertExpr' && expression.type === null
}

export function parseSelectStatement(parser: Parser): SelectStmt {
  const pos = advance(parser)
  const body = parseClauses(parser, parseCommClause)
  return { kind: 'SelectStmt', pos, end: body.end, select: pos, body }
}

function parseClauses(parser: Parser, parseClause: (parser: Parser) => Stmt): BlockStmt {
  const lbrace = expect(parser, Token.LeftBrace)
  let clauses: Stmt[] = []
  while (at(parser, Token.Case) || at(parser, Token.Default)) clauses = append(clauses, parseClause(parser))
  const rbrace = expect(parser, Token.RightBrace)
  expectSemicolon(parser)
  return blockStmt(lbrace, clauses, rbrace)
}

function parseCaseClause(parser: Parser): CaseClause {
  const isDefault = at(parser, Token.Default)
  const pos = advance(parser)
  const list = isDefault ? [] : parseExpressionList(parser, true)
  const colon = expect(parser, Token.Colon)
  const body = parseStatementList(parser)
  return { kind: 'CaseClause', pos, end: clauseEnd(colon, body), case: pos, list, colon, body }
}

function parseCommClause(parser: Parser): CommClause {
  const isDefault = at(parser, Token.Default)
  const pos = advance(parser)
  const comm = isDefault ? null : parseCommunication(parser)
  const colon = expect(parser, Token.Colon)
  const body = parseStatementList(parser)
  return { kind: 'CommClause', pos, end: clauseEnd(colon, body), case: pos, comm, colon, body }
}

function parseCommunication(parser: Parser): Stmt {
  const list = parseExpressionList(parser, false)
  if (at(parser, Token.Assign) || at(parser, Token.Define)) return parseReceiveAssignment(parser, list)
  const x = onlyExpression(parser, list)
  return at(parser, Token.Arrow) ? parseSendStatement(parser, x) : exprStmt(x)
}

function clauseEnd(colon: number, body: Stmt[]): number {
  return body.length > 0 ? last(body).end : colon + 1
}
