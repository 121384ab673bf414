import { inspect } from '@gotc/inspector'
import { type Expr, expressionString, type Node } from '@gotc/syntax'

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
