import type { Node } from '../ast'
import { forEachChild } from '../children'

/**
 * Makes the spans of a broken tree nest. Recovery invents tokens, so a node may end past the text, before its own
 * start, or before its last child does. Spans that are sound are left as they are.
 */
export function repairSpans(root: Node, textLength: number): void {
  const nodes = [root]
  for (let index = 0; index < nodes.length; index++) forEachChild(nodes[index], (child) => nodes.push(child))
  for (const node of nodes.reverse()) {
    node.pos = Math.min(node.pos, textLength)
    node.end = Math.max(node.pos, Math.min(node.end, textLength))
    forEachChild(node, (child) => {
      if (child.kind === 'CommentGroup') return
      node.pos = Math.min(node.pos, child.pos)
      node.end = Math.max(node.end, child.end)
    })
  }
}
