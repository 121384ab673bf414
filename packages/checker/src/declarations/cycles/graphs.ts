/** Graph algorithms for declarations. None recurses, since a path may be as long as the program. */

type Successors<Node> = (node: Node) => readonly Node[]

/**
 * Calls `onCycle` with each largest set of nodes that all lead to one another, among those that `roots` reach.
 * A node that lies on no cycle is in none. It is Tarjan's search for strong components.
 */
export function forEachCyclicComponent<Node>(
  roots: Iterable<Node>,
  successorsOf: Successors<Node>,
  onCycle: (members: readonly Node[]) => void,
): void {
  const FINISHED = Number.POSITIVE_INFINITY
  const numbers = new Map<Node, number>()
  const unfinished: Node[] = []
  const stack: { node: Node; next: number; number: number; lowest: number }[] = []
  const enter = (node: Node): void => {
    stack.push({ node, next: 0, number: numbers.size, lowest: FINISHED })
    numbers.set(node, numbers.size)
    unfinished.push(node)
  }
  for (const root of roots) {
    if (successorsOf(root).length > 0 && !numbers.has(root)) enter(root)
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const successors = successorsOf(top.node)
      if (top.next < successors.length) {
        const successor = successors[top.next++]
        const number = numbers.get(successor)
        if (number === undefined) enter(successor)
        else top.lowest = Math.min(top.lowest, number)
        continue
      }
      stack.pop()
      const parent = stack.at(-1)
      if (top.lowest < top.number && parent !== undefined) parent.lowest = Math.min(parent.lowest, top.lowest)
      else {
        const members = unfinished.splice(unfinished.lastIndexOf(top.node))
        for (const member of members) numbers.set(member, FINISHED)
        if (top.lowest === top.number) onCycle(members)
      }
    }
  }
}

/** The first cycle from `start` back to it that a depth-first search finds, beginning with `start`. */
export function pathBackTo<Node>(start: Node, successorsOf: Successors<Node>): Node[] | undefined {
  const seen = new Set([start])
  const stack = [{ node: start, successors: successorsOf(start).toReversed() }]
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const next = top.successors.pop()
    if (next === start) return stack.map(({ node }) => node)
    if (next === undefined) stack.pop()
    else if (!seen.has(next)) {
      seen.add(next)
      stack.push({ node: next, successors: successorsOf(next).toReversed() })
    }
  }
  return undefined
}

/** A binary heap. Items come out in the lexicographic order of their keys. */
export class PriorityQueue<Item> {
  private readonly heap: { item: Item; key: readonly number[] }[] = []

  push(item: Item, key: readonly number[]): void {
    let index = this.heap.push({ item, key }) - 1
    while (index > 0 && this.swapIfBefore(index, (index - 1) >> 1)) index = (index - 1) >> 1
  }

  pop(): Item | undefined {
    const { heap } = this
    const last = heap.pop()
    if (last === undefined || heap.length === 0) return last?.item
    const { item } = heap[0]
    heap[0] = last
    for (let parent = 0, child = 1; child < heap.length; parent = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && this.isBefore(child + 1, child)) child++
      if (!this.swapIfBefore(child, parent)) break
    }
    return item
  }

  private isBefore(a: number, b: number): boolean {
    const [left, right] = [this.heap[a].key, this.heap[b].key]
    const place = left.findIndex((part, index) => part !== right[index])
    return place >= 0 && left[place] < right[place]
  }

  private swapIfBefore(a: number, b: number): boolean {
    if (!this.isBefore(a, b)) return false
    const moved = this.heap[a]
    this.heap[a] = this.heap[b]
    this.heap[b] = moved
    return true
  }
}
