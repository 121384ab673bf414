import { type Expr, forEachChild, type Node } from '@gotc/syntax'

/** Drops the parentheses around a condition, unless it needs them: `if (x == T{}) {`. */
export function withoutHeaderParentheses(condition: Expr): Expr {
  let inner = condition
  while (inner.kind === 'ParenExpr' && !hasBareLiteral(inner.x)) inner = inner.x
  return inner
}

/** Whether, outside any parentheses, there is a composite literal whose `{` could be taken for a block's. */
export function hasBareLiteral(root: Node): boolean {
  const pending: Node[] = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'CompositeLit') {
      if (node.type && isTypeName(node.type)) return true
    } else if (node.kind !== 'ParenExpr') {
      forEachChild(node, (child) => pending.push(child))
    }
  }
  return false
}

function isTypeName(type: Expr): boolean {
  return type.kind === 'Ident' || type.kind === 'SelectorExpr'
}
