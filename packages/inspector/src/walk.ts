import { forEachChild, type Node } from '@gotc/syntax'

/** The callbacks of `walk`. `parent` is `undefined` for the root. */
export interface Visitor {
  /** Called before a node's children. Returning `false` skips them, and `leave` too. */
  enter?(node: Node, parent: Node | undefined): unknown
  /** Called after a node's children. */
  leave?(node: Node, parent: Node | undefined): void
}

/** Visits a tree depth first, in the order of go/ast's `Walk`. Its depth costs no JavaScript stack. */
export function walk(root: Node, visitor: Visitor): void {
  // `null` marks where the innermost open node ends.
  const pending: (Node | null)[] = [root]
  const open: Node[] = []
  const schedule = (child: Node): void => {
    pending.push(child)
  }
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) {
      const finished = open.pop()
      if (finished) visitor.leave?.(finished, open.at(-1))
    } else if (visitor.enter?.(node, open.at(-1)) !== false) {
      open.push(node)
      const firstChild = pending.push(null)
      forEachChild(node, schedule)
      reverseFrom(pending, firstChild)
    }
  }
}

/** Calls `visit` on each node of a tree, parents first. Returning `false` skips a node's children. */
export function inspect(root: Node, visit: (node: Node, parent: Node | undefined) => unknown): void {
  walk(root, { enter: visit })
}

export function reverseFrom(items: unknown[], start: number): void {
  for (let low = start, high = items.length - 1; low < high; low++, high--) {
    const item = items[low]
    items[low] = items[high]
    items[high] = item
  }
}
