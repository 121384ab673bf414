import { calleeOf, type Pass } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import { type CallExpr, type Expr, expressionString, type Node, Token } from '@gotc/syntax'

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

/** A key that two expressions share if they are written alike, apart from spacing and comments. */
export function spellingOf(expression: Expr): string {
  const short = expressionString(expression)
  if (!short.includes('…') && !short.includes(' literal)')) return short
  // The short form leaves out what is inside composite and function literals.
  const parts = [short]
  inspect(expression, (node) => {
    if (node.kind !== 'CommentGroup') parts.push(tokenOf(node))
    return node.kind !== 'CommentGroup'
  })
  return parts.join(' ')
}

function tokenOf(node: Node): string {
  if (node.kind === 'Ident') return node.name
  if (node.kind === 'BasicLit') return node.value
  return `${node.kind}:${'op' in node ? node.op : 'tok' in node ? node.tok : ''}`
}

export function isBlank(expression: Expr): boolean {
  return expression.kind === 'Ident' && expression.name === '_'
}
