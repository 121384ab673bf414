import type { AssignStmt, Expr, SendStmt, Stmt } from '../ast'
import { Token } from '../token'
import { expected, nest, syntaxError } from './errors'
import { parseExpressionList, parseValue } from './expressions'
import { assignStmt, badStmt, exprStmt, startOf, unaryExpr } from './nodes'
import type { Parser } from './state'
import { parseStatement } from './statements'
import { advance, at } from './tokens'
import { parseExpansion } from './tuples/values'

/** Where a simple statement stands. Only a statement may be a label, and only a `for` clause may be a range clause. */
type Place = 'statement' | 'header' | 'for clause'

/** Parses a simple or labeled statement. A range clause comes back as an assignment of `range x`. */
export function parseSimpleStatement(parser: Parser, place: Place): Stmt {
  const list = parseExpressionList(parser, false)
  const { token } = parser
  if (token === Token.Define || token === Token.Assign || (token >= Token.AddAssign && token <= Token.AndNotAssign)) {
    const tokPos = advance(parser)
    const isRange =
      place === 'for clause' && at(parser, Token.Range) && (token === Token.Define || token === Token.Assign)
    const values = isRange ? [parseRangeOperand(parser)] : parseExpressionList(parser, true)
    return assignStmt(list, tokPos, token, values)
  }

  const x = onlyExpression(parser, list)
  switch (token) {
    case Token.Colon:
      return parseLabeledStatement(parser, x, place)
    case Token.Arrow:
      return parseSendStatement(parser, x)
    case Token.Increment:
    case Token.Decrement: {
      const tokPos = advance(parser)
      return { kind: 'IncDecStmt', pos: startOf(x), end: tokPos + '++'.length, x, tokPos, tok: token }
    }
    default:
      return exprStmt(x)
  }
}

/** The first expression of a list that should have no more. */
export function onlyExpression(parser: Parser, list: Expr[]): Expr {
  if (list.length > 1) expected(parser, '1 expression', list[0].pos)
  return list[0]
}

export function parseRangeOperand(parser: Parser): Expr {
  return unaryExpr(advance(parser), Token.Range, parseLastValue(parser))
}

export function parseSendStatement(parser: Parser, chan: Expr): SendStmt {
  const arrow = advance(parser)
  const value = parseLastValue(parser)
  return { kind: 'SendStmt', pos: chan.pos, end: value.end, chan, arrow, value }
}

/** Parses the rest of `v, ok := <-channel` in a `select`. */
export function parseReceiveAssignment(parser: Parser, targets: Expr[]): AssignStmt {
  const { token } = parser
  if (targets.length > 2) expected(parser, '1 or 2 expressions', targets[0].pos)
  return assignStmt(targets.slice(0, 2), advance(parser), token, [parseLastValue(parser)])
}

/** Parses the one value that ends a statement or clause. */
function parseLastValue(parser: Parser): Expr {
  const value = parseValue(parser)
  return parser.tuples ? parseExpansion(parser, value) : value
}

function parseLabeledStatement(parser: Parser, label: Expr, place: Place): Stmt {
  const colon = advance(parser)
  if (place !== 'statement' || label.kind !== 'Ident') {
    syntaxError(parser, colon, 'illegal label declaration')
    return badStmt(label.pos, colon + 1)
  }
  nest(parser)
  const stmt = parseStatement(parser)
  parser.depth--
  return { kind: 'LabeledStmt', pos: label.pos, end: stmt.end, label, colon, stmt }
}
