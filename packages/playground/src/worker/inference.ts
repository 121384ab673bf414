import { type ExplainedInstantiation, explain } from '@gotc/checker'
import type { Node } from '@gotc/syntax'
import { type Focus, nodesAround } from './focus'

/** How the nearest use of a generic around the cursor got its type arguments, and any around it that fails. */
export function instantiationsAt(focus: Focus): readonly ExplainedInstantiation[] {
  for (const node of nodesAround(focus)) {
    const offset = ownOffsetOf(node)
    const instantiations = offset === undefined ? [] : (explain(focus, focus.file, offset)?.instantiations ?? [])
    if (instantiations.length > 0) return instantiations
  }
  return []
}

/** For a node that may use a generic, an offset that is in it and in none of its children. */
function ownOffsetOf(node: Node): number | undefined {
  switch (node.kind) {
    case 'Ident':
      return node.pos
    case 'CallExpr':
      return node.lparen
    case 'IndexExpr':
    case 'IndexListExpr':
      return node.lbrack
    default:
      return undefined
  }
}
