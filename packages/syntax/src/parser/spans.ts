import type { Node } from '../ast'
import { forEachChild } from '../children'
import { widthOf } from '../scanner/characters'

/**
 * Makes the spans of a broken tree nest. Recovery invents tokens, so a node may end past the text, before its own
 * start, before its last child does, or inside a character. Spans that are sound are left as they are.
 */
export function repairSpans(root: Node, text: string): void {
  const nodes = [root]
  for (let index = 0; index < nodes.length; index++) forEachChild(nodes[index], (child) => nodes.push(child))
  for (const node of nodes.reverse()) {
    node.pos = Math.min(node.pos, text.length)
    node.end = Math.max(node.pos, Math.min(node.end, text.length))
    if (widthOf(text.codePointAt(node.end - 1) ?? 0) === 2) node.end++
    forEachChild(node, (child) => {
      if (child.kind === 'CommentGroup') return
      node.pos = Math.min(node.pos, child.pos)
      node.end = Math.max(node.end, child.end)
    })
  }
}
