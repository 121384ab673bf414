import { type File, forEachChild, type Node } from '@gotc/syntax'

/** The nodes around an offset, innermost first. A caret just after a name is on that name, unless another starts there. */
export function nodesAt(file: File, offset: number): Node[] {
  const nodes = nodesHolding(file, offset)
  if (nodes[0].kind === 'Ident') return nodes
  const before = nodesHolding(file, offset - 1)
  return before[0].kind === 'Ident' ? before : nodes
}

function nodesHolding(file: File, offset: number): Node[] {
  const nodes: Node[] = [file]
  for (let depth = 0; depth < nodes.length; depth++) {
    forEachChild(nodes[depth], (child) => {
      // The signature of a function spans its receiver and name, which come first.
      if (nodes.length === depth + 1 && child.pos <= offset && offset < child.end) nodes.push(child)
    })
  }
  return nodes.reverse()
}
