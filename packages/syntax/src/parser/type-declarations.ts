// `type T[P *C] ...` may declare an array or a generic type. What follows `[` is read as an expression, and is taken
// apart into a type parameter and its constraint only if it could not be a length.

import {
  type BinaryExpr,
  type CommentGroup,
  type Expr,
  type FieldList,
  type Ident,
  NO_POS,
  type TypeSpec,
} from '../ast'
import { Token } from '../token'
import { parseExpressionAfter } from './expressions'
import { binaryExpr, fieldList, parenExpr, starExpr } from './nodes'
import { enterBrackets, leaveBrackets, parseIdentifier } from './operands'
import { parseParameterList } from './parameters'
import type { Parser } from './state'
import { advance, at, expect, expectSemicolon } from './tokens'
import { atTupleConstraint } from './tuples/types'
import { parseArrayType, parseType } from './types'

export function parseTypeSpec(parser: Parser, doc: CommentGroup | null): TypeSpec {
  const name = parseIdentifier(parser)
  const bracketed = at(parser, Token.LeftBracket) ? parseArrayTypeOrTypeParameters(parser) : null
  const array = bracketed?.kind === 'FieldList' ? null : bracketed
  const typeParams = bracketed?.kind === 'FieldList' ? bracketed : null
  const assign = !array && at(parser, Token.Assign) ? advance(parser) : NO_POS
  const type = array ?? parseType(parser)
  const comment = expectSemicolon(parser)
  return { kind: 'TypeSpec', pos: name.pos, end: type.end, doc, name, typeParams, assign, type, comment }
}

function parseArrayTypeOrTypeParameters(parser: Parser): Expr | FieldList {
  const lbrack = advance(parser)
  if (!at(parser, Token.Ident)) return parseArrayType(parser, lbrack, null)

  const name = parseIdentifier(parser)
  if (parser.tuples && atTupleConstraint(parser)) return parseTypeParameters(parser, lbrack, { name, constraint: null })

  let first: Expr = name
  // A constant cannot be indexed, so a second `[` starts a constraint, as in `[P []E]`.
  if (!at(parser, Token.LeftBracket)) {
    const outer = enterBrackets(parser)
    first = parseExpressionAfter(parser, first)
    leaveBrackets(parser, outer)
  }
  const parameter = asTypeParameter(first, at(parser, Token.Comma))
  if (!parameter || (!parameter.constraint && at(parser, Token.RightBracket))) {
    return parseArrayType(parser, lbrack, first)
  }
  return parseTypeParameters(parser, lbrack, parameter)
}

function parseTypeParameters(parser: Parser, lbrack: number, first: TypeParameter): FieldList {
  const list = parseParameterList(parser, 'type parameters', first.name, first.constraint)
  return fieldList(lbrack, list, expect(parser, Token.RightBracket))
}

interface TypeParameter {
  name: Ident
  constraint: Expr | null
}

/** Reads `P`, `P *C`, `P (C)` or `P *C | D` out of an expression. A comma after it rules out an array length. */
function asTypeParameter(expression: Expr, beforeComma: boolean): TypeParameter | null {
  if (expression.kind === 'Ident') return { name: expression, constraint: null }

  const unions: BinaryExpr[] = []
  let head: Expr = expression
  for (; head.kind === 'BinaryExpr' && head.op === Token.Or; head = head.x) unions.push(head)
  const split = splitNameFromTerm(head)
  if (!split) return null
  if (!beforeComma && !mustBeType(split.operand) && !unions.some((union) => mustBeType(union.y))) return null
  const constraint = unions.reduceRight((x, { opPos, y }) => binaryExpr(x, opPos, Token.Or, y), split.term)
  return { name: split.name, constraint }
}

function splitNameFromTerm(head: Expr): { name: Ident; operand: Expr; term: Expr } | null {
  if (head.kind === 'BinaryExpr' && head.op === Token.Multiply && head.x.kind === 'Ident') {
    return { name: head.x, operand: head.y, term: starExpr(head.opPos, head.y) }
  }
  if (head.kind === 'CallExpr' && head.fun.kind === 'Ident' && head.args.length === 1 && head.ellipsis === NO_POS) {
    return { name: head.fun, operand: head.args[0], term: parenExpr(head.lparen, head.args[0], head.rparen) }
  }
  return null
}

/** Whether an expression has a part that only a type or a constraint can have. */
export function mustBeType(expression: Expr): boolean {
  let part = expression
  for (; part.kind === 'BinaryExpr' || part.kind === 'ParenExpr'; part = part.x) {
    if (part.kind === 'BinaryExpr' && mustBeType(part.y)) return true
  }
  switch (part.kind) {
    case 'ArrayType':
    case 'StructType':
    case 'FuncType':
    case 'InterfaceType':
    case 'MapType':
    case 'ChanType':
      return true
    case 'UnaryExpr':
      return part.op === Token.Tilde
    default:
      return false
  }
}
