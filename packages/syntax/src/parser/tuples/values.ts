// The values of the `tuples` experiment: literals, constructors and expansions. An expansion is read after any
// element of a list, so that the checker can say why it does not belong there.

import { type CallExpr, type ExpandExpr, type Expr, NO_POS, type TupleLit } from '../../ast'
import { Token } from '../../token'
import { parseValue } from '../expressions'
import { append, last } from '../lists'
import { callExpr, keyValueExpr, parenExpr } from '../nodes'
import { enterBrackets, leaveBrackets } from '../operands'
import type { Parser } from '../state'
import { advance, at, before, continueList, expect, expectClosing } from '../tokens'
import { parseType } from '../types'
import { isComponentOnly, outlineParentheses } from './lookahead'

/** Parses an operand at its `(`: a tuple, a tuple type, or an expression in parentheses. */
export function parseTupleOrParenthesized(parser: Parser): Expr {
  const outline = outlineParentheses(parser)
  if (outline.some(isComponentOnly)) return parseType(parser)

  const outer = enterBrackets(parser)
  const lparen = advance(parser)
  let elts = [parseExpansion(parser, parseValue(parser))]
  const isTuple = outline.length > 1 || elts[0].kind === 'ExpandExpr'
  while (isTuple && continueList(parser, Token.RightParen, 'tuple') && before(parser, Token.RightParen)) {
    elts = append(elts, parseExpansion(parser, parseValue(parser)))
  }
  leaveBrackets(parser, outer)
  const rparen = expect(parser, Token.RightParen)
  return isTuple ? tupleLit(lparen, elts, rparen) : parenExpr(lparen, elts[0], rparen)
}

/** Parses the `...` after `x`, if there is one. A line break after it ends the statement. */
export function parseExpansion(parser: Parser, x: Expr): Expr {
  if (!at(parser, Token.Ellipsis)) return x
  parser.insertSemicolon = true
  return expandExpr(x, advance(parser))
}

/** Parses a call in which any argument may have a key or a `...`. A line break after that is skipped, as in Go. */
export function parseCallWithTuples(parser: Parser, fun: Expr): CallExpr {
  const outer = enterBrackets(parser)
  const lparen = advance(parser)
  let args: Expr[] = []
  let ellipsis = NO_POS
  while (before(parser, Token.RightParen)) {
    if (ellipsis !== NO_POS) args[args.length - 1] = expandArgument(last(args), ellipsis)
    const first = parseValue(parser)
    args = append(args, at(parser, Token.Colon) ? keyValueExpr(first, advance(parser), parseValue(parser)) : first)
    ellipsis = at(parser, Token.Ellipsis) ? advance(parser) : NO_POS
    if (!continueList(parser, Token.RightParen, 'argument list')) break
  }
  leaveBrackets(parser, outer)
  return callExpr(fun, lparen, args, ellipsis, expectClosing(parser, Token.RightParen, 'argument list'))
}

function expandArgument(argument: Expr, ellipsis: number): Expr {
  if (argument.kind !== 'KeyValueExpr') return expandExpr(argument, ellipsis)
  return keyValueExpr(argument.key, argument.colon, expandExpr(argument.value, ellipsis))
}

/** Folds the iteration variables after the first into one node, since a `RangeStmt` has room for two. */
export function foldIterationVariables(variables: Expr[]): Expr[] {
  return variables.length > 2 ? [variables[0], tupleLit(NO_POS, variables.slice(1), NO_POS)] : variables
}

function tupleLit(lparen: number, elts: Expr[], rparen: number): TupleLit {
  const pos = lparen === NO_POS ? elts[0].pos : lparen
  return { kind: 'TupleLit', pos, end: rparen === NO_POS ? last(elts).end : rparen + 1, lparen, elts, rparen }
}

function expandExpr(x: Expr, ellipsis: number): ExpandExpr {
  return { kind: 'ExpandExpr', pos: x.pos, end: ellipsis + '...'.length, x, ellipsis }
}
