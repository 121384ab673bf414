import { forEachChild, NO_POS, type Node, tokenText } from '@gotc/syntax'

/** Whether two trees are written alike, but for white space. */
export function isSameTree(a: Node, b: Node): boolean {
  const pending: [Node, Node][] = [[a, b]]
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair
    if (left.kind !== right.kind || detailOf(left) !== detailOf(right)) return false
    const [leftChildren, rightChildren] = pair.map(childrenOf)
    if (leftChildren.length !== rightChildren.length) return false
    for (const [index, child] of leftChildren.entries()) pending.push([child, rightChildren[index]])
  }
  return true
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  forEachChild(node, (child) => children.push(child))
  return children
}

/** What tells apart nodes that have the same kind and the same children. */
function detailOf(node: Node): string | number | boolean {
  switch (node.kind) {
    case 'Ident':
      return node.name
    case 'BasicLit':
      return node.value
    case 'Comment':
      return node.text
    case 'ChanType':
      return node.dir
    case 'UnaryExpr':
    case 'BinaryExpr':
      return tokenText(node.op)
    case 'CallExpr':
      return node.ellipsis === NO_POS
    case 'SliceExpr':
      return node.low === null
    case 'CompositeLit':
      return node.type === null
    case 'Field':
      return node.names.length
    case 'FuncLit':
      // Statements are not compared, so a function literal equals only itself.
      return Number.NaN
    default:
      return ''
  }
}
