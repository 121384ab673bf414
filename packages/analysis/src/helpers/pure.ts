import { inspect } from '@gotc/inspector'
import { type CallExpr, type Expr, Token } from '@gotc/syntax'
import type { Pass } from '../analyzer'
import { calleeOf } from './callee'

const PURE_BUILTINS = new Set(['cap', 'complex', 'imag', 'len', 'make', 'max', 'min', 'new', 'real'])

/** Whether evaluating the expression twice is the same as evaluating it once: it neither calls nor receives. */
export function isPure(pass: Pass, expression: Expr): boolean {
  let pure = true
  inspect(expression, (node) => {
    if (node.kind === 'CallExpr') pure &&= isPureCall(pass, node)
    else if (node.kind === 'UnaryExpr') pure &&= node.op !== Token.Arrow
    return pure && node.kind !== 'FuncLit'
  })
  return pure
}

function isPureCall({ info }: Pass, call: CallExpr): boolean {
  const callee = calleeOf(info, call)
  return callee?.kind === 'Builtin' ? PURE_BUILTINS.has(callee.name) : info.types.get(call.fun)?.mode === 'type'
}
