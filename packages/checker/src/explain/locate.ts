/** From a place in a file to the syntax that is meant. A path leads from the innermost node out to the file. */
import { type Expr, type File, forEachChild, type Node } from '@gotc/syntax'

/** A line and a byte column, both from 1, in the file as it is: `//line` directives do not apply. */
export interface LineAndColumn {
  /** From 1. */
  readonly line: number
  /** Without one, the most telling expression that starts on the line is meant. */
  readonly column?: number
}

export function isExpression(node: Node): node is Expr {
  return /^Ident$|^Ellipsis$|(Expr|Lit|Type)$/.test(node.kind)
}

export function pathAt(file: File, offset: number): Node[] {
  const path: Node[] = []
  for (let node: Node | undefined = file; node !== undefined; ) {
    path.push(node)
    node = childrenOf(node).find(({ pos, end }) => pos <= offset && offset < end)
  }
  return path.reverse()
}

/** The path to the expression of least `rank` that starts between two offsets. Among equals, the first and outermost. */
export function bestPathWithin(
  file: File,
  from: number,
  to: number,
  rank: (expression: Expr, parent: Node) => number,
): Node[] {
  const parents = new Map<Node, Node>()
  let best: { node: Node; rank: number } | undefined
  const pending: Node[] = [file]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const parent = parents.get(node)
    if (parent !== undefined && node.pos >= from && isExpression(node)) {
      const candidate = { node, rank: rank(node, parent) }
      if (best === undefined || candidate.rank < best.rank) best = candidate
    }
    for (const child of childrenOf(node).reverse()) {
      if (child.end <= from || child.pos >= to) continue
      parents.set(child, node)
      pending.push(child)
    }
  }
  const path: Node[] = []
  for (let node = best?.node; node !== undefined; node = parents.get(node)) path.push(node)
  return path
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  forEachChild(node, (child) => children.push(child))
  return children
}
