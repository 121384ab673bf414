// `if` and `for` statements. Both consume the semicolon that ends them.

import { type BlockStmt, type Expr, type IfStmt, NO_POS, type Stmt, type UnaryExpr } from '../ast'
import { atImplicitSemicolon } from '../scanner/scan'
import { Token } from '../token'
import { expected, syntaxError } from './errors'
import { last } from './lists'
import { badExpr, badStmt, exprStmt } from './nodes'
import { parseRangeOperand, parseSimpleStatement } from './simple-statements'
import type { Parser } from './state'
import { parseBlock } from './statements'
import { accept, advance, at, expect, expectSemicolon } from './tokens'
import { foldIterationVariables } from './tuples/values'

/** Parses a whole `else if` chain in a loop, as its length has no bound. */
export function parseIfStatement(parser: Parser): IfStmt {
  const first = parseIfBranch(parser)
  let current = first
  for (;;) {
    if (!accept(parser, Token.Else)) {
      expectSemicolon(parser)
    } else if (at(parser, Token.If)) {
      current.else = parseIfBranch(parser)
      current = current.else
      continue
    } else if (at(parser, Token.LeftBrace)) {
      current.else = parseBlock(parser)
      expectSemicolon(parser)
    } else {
      expected(parser, 'if statement or block')
      current.else = badStmt(parser.pos, parser.pos)
    }
    break
  }
  const { end } = current.else ?? current.body
  for (let link: IfStmt['else'] = first; link?.kind === 'IfStmt'; link = link.else) link.end = end
  return first
}

/** Parses `if init; cond { ... }`. */
function parseIfBranch(parser: Parser): IfStmt {
  const pos = advance(parser)
  const { inHeader } = parser
  parser.inHeader = true
  let init: Stmt | null = null
  let cond: Expr | null = null
  if (at(parser, Token.LeftBrace)) {
    syntaxError(parser, parser.pos, 'missing condition in if statement')
  } else {
    if (accept(parser, Token.Var)) syntaxError(parser, parser.pos, 'var declaration not allowed in if initializer')
    const first = at(parser, Token.Semicolon) ? null : parseSimpleStatement(parser, 'header')
    if (at(parser, Token.LeftBrace)) {
      cond = conditionOf(parser, first, 'boolean expression')
    } else {
      init = first
      cond = parseConditionAfterInit(parser)
    }
  }
  cond ??= badExpr(parser.pos, parser.pos)
  parser.inHeader = inHeader
  const body = parseBlock(parser)
  return { kind: 'IfStmt', pos, end: body.end, if: pos, init, cond, body, else: null }
}

function parseConditionAfterInit(parser: Parser): Expr | null {
  const separated = at(parser, Token.Semicolon)
  const byNewline = atImplicitSemicolon(parser)
  const separator = expect(parser, Token.Semicolon)
  if (!at(parser, Token.LeftBrace)) {
    return conditionOf(parser, parseSimpleStatement(parser, 'header'), 'boolean expression')
  }
  if (byNewline) syntaxError(parser, separator, 'unexpected newline, expecting { after if clause')
  else if (separated) syntaxError(parser, separator, 'missing condition in if statement')
  return null
}

/** The expression of a statement that was parsed in a header and turned out to be the condition or tag. */
export function conditionOf(parser: Parser, statement: Stmt | null, what: string): Expr | null {
  if (!statement) return null
  if (statement.kind === 'ExprStmt') return statement.x
  const found = statement.kind === 'AssignStmt' ? 'assignment' : 'simple statement'
  syntaxError(parser, statement.pos, `expected ${what}, found ${found} (missing parentheses around composite literal?)`)
  return badExpr(statement.pos, statement.end)
}

export function parseForStatement(parser: Parser): Stmt {
  const pos = advance(parser)
  const { inHeader } = parser
  parser.inHeader = true
  let init: Stmt | null = null
  let clause: Stmt | null = null
  let post: Stmt | null = null
  if (at(parser, Token.Range)) clause = exprStmt(parseRangeOperand(parser))
  else if (!at(parser, Token.LeftBrace) && !at(parser, Token.Semicolon)) {
    clause = parseSimpleStatement(parser, 'for clause')
  }
  const range = clause && rangeOperandOf(clause)
  if (!range && accept(parser, Token.Semicolon)) {
    init = clause
    clause = at(parser, Token.Semicolon) ? null : parseSimpleStatement(parser, 'header')
    expectSemicolon(parser)
    if (!at(parser, Token.LeftBrace)) post = parseSimpleStatement(parser, 'header')
  }
  parser.inHeader = inHeader
  const body = parseBlock(parser)
  expectSemicolon(parser)

  if (clause && range) return rangeStatement(parser, pos, clause, range, body)
  const cond = conditionOf(parser, clause, 'boolean or range expression')
  return { kind: 'ForStmt', pos, end: body.end, for: pos, init, cond, post, body }
}

function rangeOperandOf(clause: Stmt): UnaryExpr | null {
  const operand = clause.kind === 'AssignStmt' ? clause.rhs[0] : clause.kind === 'ExprStmt' ? clause.x : null
  return operand?.kind === 'UnaryExpr' && operand.op === Token.Range ? operand : null
}

function rangeStatement(parser: Parser, pos: number, clause: Stmt, range: UnaryExpr, body: BlockStmt): Stmt {
  const assignment = clause.kind === 'AssignStmt' ? clause : null
  const variables = assignment ? assignment.lhs : []
  const targets = parser.tuples ? foldIterationVariables(variables) : variables
  if (targets.length > 2) {
    expected(parser, 'at most 2 expressions', last(targets).pos)
    return badStmt(pos, body.end)
  }
  return {
    kind: 'RangeStmt',
    pos,
    end: body.end,
    for: pos,
    key: targets.at(0) ?? null,
    value: targets.at(1) ?? null,
    tokPos: assignment ? assignment.tokPos : NO_POS,
    tok: assignment ? assignment.tok : Token.Illegal,
    range: range.pos,
    x: range.x,
    body,
  }
}
