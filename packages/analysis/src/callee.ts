import type { Info } from '@gotc/checker'
import type { CallExpr, Expr } from '@gotc/syntax'
import type { Builtin, Func, Var } from '@gotc/types'

/** The expression inside any number of parentheses. */
export function unparen(expression: Expr): Expr {
  let inner = expression
  while (inner.kind === 'ParenExpr') inner = inner.x
  return inner
}

/**
 * The function, method, built-in, variable or field that a call names, with or without type arguments. A conversion,
 * or a call of any other expression, has none.
 */
export function calleeOf(info: Info, call: CallExpr): Func | Builtin | Var | undefined {
  const called = unparen(call.fun)
  const isIndexed = called.kind === 'IndexExpr' || called.kind === 'IndexListExpr'
  const object = info.objectOf(isIndexed ? unparen(called.x) : called)
  switch (object?.kind) {
    case 'Func':
    case 'Builtin':
      return object
    case 'Var':
      return isIndexed ? undefined : object
    default:
      return undefined
  }
}
