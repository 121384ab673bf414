import type { Expr } from './ast'

/** The expression inside any number of parentheses. */
export function unparen(expression: Expr): Expr {
  let inner = expression
  while (inner.kind === 'ParenExpr') inner = inner.x
  return inner
}
