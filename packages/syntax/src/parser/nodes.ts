// Constructors for the nodes that more than one rule makes, so that each kind keeps a single shape.

import {
  type ArrayType,
  type AssignStmt,
  type BadExpr,
  type BadStmt,
  type BasicLit,
  type BinaryExpr,
  type BlockStmt,
  type CallExpr,
  type CommentGroup,
  type Ellipsis,
  type EmptyStmt,
  type Expr,
  type ExprStmt,
  type Field,
  type FieldList,
  type FuncType,
  type Ident,
  type IndexExpr,
  type IndexListExpr,
  type KeyValueExpr,
  type LiteralToken,
  NO_POS,
  type ParenExpr,
  type SelectorExpr,
  type Span,
  type StarExpr,
  type Stmt,
  type UnaryExpr,
} from '../ast'
import type { Token } from '../token'
import { last } from './lists'

// A child may be of any kind. Read through these two, that is plain to V8 at once; read in place, each new kind that a
// rule meets would undo the rule's optimized code.

export function startOf(node: Span): number {
  return node.pos
}

export function endOf(node: Span): number {
  return node.end
}

export function badExpr(from: number, to: number): BadExpr {
  return { kind: 'BadExpr', pos: from, end: to, from, to }
}

export function badStmt(from: number, to: number): BadStmt {
  return { kind: 'BadStmt', pos: from, end: to, from, to }
}

export function ident(pos: number, name: string): Ident {
  return { kind: 'Ident', pos, end: pos + name.length, namePos: pos, name }
}

export function basicLit(pos: number, end: number, tok: LiteralToken, value: string): BasicLit {
  return { kind: 'BasicLit', pos, end, valuePos: pos, valueEnd: end, tok, value }
}

export function ellipsis(pos: number, elt: Expr | null): Ellipsis {
  return { kind: 'Ellipsis', pos, end: elt ? endOf(elt) : pos + '...'.length, ellipsis: pos, elt }
}

export function parenExpr(lparen: number, x: Expr, rparen: number): ParenExpr {
  return { kind: 'ParenExpr', pos: lparen, end: rparen + 1, lparen, x, rparen }
}

export function selectorExpr(x: Expr, sel: Ident): SelectorExpr {
  return { kind: 'SelectorExpr', pos: startOf(x), end: sel.end, x, sel }
}

export function indexExpr(x: Expr, lbrack: number, index: Expr, rbrack: number): IndexExpr {
  return { kind: 'IndexExpr', pos: startOf(x), end: rbrack + 1, x, lbrack, index, rbrack }
}

/** An `IndexExpr` for one index, an `IndexListExpr` for more. */
export function indexed(x: Expr, lbrack: number, indices: Expr[], rbrack: number): IndexExpr | IndexListExpr {
  if (indices.length === 1) return indexExpr(x, lbrack, indices[0], rbrack)
  return { kind: 'IndexListExpr', pos: startOf(x), end: rbrack + 1, x, lbrack, indices, rbrack }
}

export function callExpr(fun: Expr, lparen: number, args: Expr[], ellipsis: number, rparen: number): CallExpr {
  return { kind: 'CallExpr', pos: startOf(fun), end: rparen + 1, fun, lparen, args, ellipsis, rparen }
}

export function keyValueExpr(key: Expr, colon: number, value: Expr): KeyValueExpr {
  return { kind: 'KeyValueExpr', pos: startOf(key), end: endOf(value), key, colon, value }
}

export function starExpr(star: number, x: Expr): StarExpr {
  return { kind: 'StarExpr', pos: star, end: endOf(x), star, x }
}

export function unaryExpr(opPos: number, op: Token, x: Expr): UnaryExpr {
  return { kind: 'UnaryExpr', pos: opPos, end: endOf(x), opPos, op, x }
}

export function binaryExpr(x: Expr, opPos: number, op: Token, y: Expr): BinaryExpr {
  return { kind: 'BinaryExpr', pos: startOf(x), end: endOf(y), x, opPos, op, y }
}

export function arrayType(lbrack: number, len: Expr | null, elt: Expr): ArrayType {
  return { kind: 'ArrayType', pos: lbrack, end: endOf(elt), lbrack, len, elt }
}

export function funcType(
  func: number,
  typeParams: FieldList | null,
  params: FieldList,
  results: FieldList | null,
): FuncType {
  const pos = func === NO_POS ? params.pos : func
  return { kind: 'FuncType', pos, end: (results ?? params).end, func, typeParams, params, results }
}

export function field(
  doc: CommentGroup | null,
  names: Ident[],
  type: Expr,
  tag: BasicLit | null,
  comment: CommentGroup | null,
): Field {
  const pos = names.length > 0 ? names[0].pos : startOf(type)
  return { kind: 'Field', pos, end: endOf(tag ?? type), doc, names, type, tag, comment }
}

export function fieldList(opening: number, list: Field[], closing: number): FieldList {
  const pos = opening === NO_POS ? list[0].pos : opening
  return { kind: 'FieldList', pos, end: closing === NO_POS ? last(list).end : closing + 1, opening, list, closing }
}

export function exprStmt(x: Expr): ExprStmt {
  return { kind: 'ExprStmt', pos: startOf(x), end: endOf(x), x }
}

export function emptyStmt(pos: number, implicit: boolean): EmptyStmt {
  return { kind: 'EmptyStmt', pos, end: implicit ? pos : pos + 1, semicolon: pos, implicit }
}

export function assignStmt(lhs: Expr[], tokPos: number, tok: Token, rhs: Expr[]): AssignStmt {
  return { kind: 'AssignStmt', pos: startOf(lhs[0]), end: endOf(last(rhs)), lhs, tokPos, tok, rhs }
}

export function blockStmt(lbrace: number, list: Stmt[], rbrace: number): BlockStmt {
  const end = rbrace !== NO_POS ? rbrace + 1 : list.length > 0 ? endOf(last(list)) : lbrace + 1
  return { kind: 'BlockStmt', pos: lbrace, end, lbrace, list, rbrace }
}
