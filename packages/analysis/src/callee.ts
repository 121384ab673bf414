import type { Info } from '@gotc/checker'
import { type CallExpr, unparen } from '@gotc/syntax'
import type { Builtin, Func, Var } from '@gotc/types'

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
