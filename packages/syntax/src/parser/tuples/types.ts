// The types and constraints of the `tuples` experiment.

import type { Expr } from '../../ast'
import { Token } from '../../token'
import { fieldList, parenExpr } from '../nodes'
import { parseParameterList } from '../parameters'
import type { Parser } from '../state'
import { advance, at, expect } from '../tokens'
import { missingType } from '../types'
import { isComponentOnly, isNeverConstant, outlineEnclosing, outlineParentheses } from './lookahead'

/** Parses a tuple type at its `(`. One type with no name and no comma is still that type in parentheses. */
export function parseTupleOrParenthesizedType(parser: Parser): Expr {
  const hasComma = outlineParentheses(parser).length > 1
  const lparen = advance(parser)
  if (at(parser, Token.RightParen)) return parenExpr(lparen, missingType(parser, 'type'), advance(parser))
  const list = parseParameterList(parser, 'components', null, null)
  const rparen = expect(parser, Token.RightParen)
  if (!hasComma && list.length === 1 && list[0].names.length === 0 && list[0].type.kind !== 'Ellipsis') {
    return parenExpr(lparen, list[0].type, rparen)
  }
  const fields = fieldList(lparen, list, rparen)
  return { kind: 'TupleType', pos: lparen, end: fields.end, fields }
}

/**
 * Whether what follows `type T[P` is a tuple constraint, not the arguments of a call that gives an array's length.
 * Where it could be either, a comma after it decides.
 */
export function atTupleConstraint(parser: Parser): boolean {
  if (!at(parser, Token.LeftParen)) return false
  const outline = outlineParentheses(parser)
  if (outline.some(isComponentOnly)) return true
  if (outline.length === 1) return false
  const hasSeveral = outline[1].length > 0
  return (hasSeveral && outline.some(isNeverConstant)) || outlineEnclosing(parser).length > 1
}
