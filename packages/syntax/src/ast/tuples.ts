// The nodes of the `tuples` experiment. A tree has them only if it was parsed with that experiment on.

import type { BaseNode } from './common'
import type { Expr, FieldList } from './expressions'

/** `(int, error)`, `(X, Y int)` or `(int,)`. As a constraint, a field's type may also be `~T`, a union or `...C`. */
export interface TupleType extends BaseNode {
  kind: 'TupleType'
  /** The fields, with their brackets. */
  fields: FieldList
}

/**
 * `(a, b)` or `(a,)` where an expression may stand; it is a type if its elements are types. It also holds the second
 * and later variables of `for a, b, c := range xs...`, and then `lparen` and `rparen` are `NO_POS`.
 */
export interface TupleLit extends BaseNode {
  kind: 'TupleLit'
  lparen: number
  elts: Expr[]
  rparen: number
}

/** `x...` in a list of values, or after `range`. The `...` of a call's last argument is the call's `ellipsis`. */
export interface ExpandExpr extends BaseNode {
  kind: 'ExpandExpr'
  x: Expr
  ellipsis: number
}
