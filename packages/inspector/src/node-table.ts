import { forEachChild, type Node } from '@gotc/syntax'
import { bitOf, highMask, type KindSet, lowMask } from './kinds'
import { reverseFrom } from './walk'

/** The index of no node. */
export const NONE = -1

const INITIAL_CAPACITY = 1024

/**
 * Trees laid out in preorder, so that a subtree is a range of indices. Each node knows which kinds its subtree has,
 * which lets a search step over the subtrees that have nothing for it.
 */
export class NodeTable {
  readonly nodes: Node[] = []
  readonly parents: Int32Array
  /** The index just after each node's subtree. */
  readonly ends: Int32Array
  private readonly bits: Uint8Array
  private readonly subtreeLow: Int32Array
  private readonly subtreeHigh: Int32Array
  private indices: Map<Node, number> | undefined
  private searchSteps = 0

  constructor(roots: Iterable<Node>) {
    const { nodes } = this
    const { bits, childCounts } = listInPreorder(roots, nodes)
    const parents = new Int32Array(nodes.length).fill(NONE)
    const ends = new Int32Array(nodes.length)
    const subtreeLow = new Int32Array(nodes.length)
    const subtreeHigh = new Int32Array(nodes.length)
    // Backwards, so that a node's children are done before it. The first follows it, and each ends where the next starts.
    for (let index = nodes.length - 1; index >= 0; index--) {
      let low = lowMask(bits[index])
      let high = highMask(bits[index])
      let child = index + 1
      for (let left = childCounts[index]; left > 0; left--, child = ends[child]) {
        parents[child] = index
        low |= subtreeLow[child]
        high |= subtreeHigh[child]
      }
      ends[index] = child
      subtreeLow[index] = low
      subtreeHigh[index] = high
    }
    this.parents = parents
    this.ends = ends
    this.bits = bits
    this.subtreeLow = subtreeLow
    this.subtreeHigh = subtreeHigh
  }

  isOfKind(index: number, kinds: KindSet): boolean {
    const bit = this.bits[index]
    return ((lowMask(bit) & kinds.low) | (highMask(bit) & kinds.high)) !== 0
  }

  /** The first node of one of the kinds from `start` up to `end`; `end` if there is none. */
  find(start: number, end: number, kinds: KindSet): number {
    let index = start
    while (index < end && !this.isOfKind(index, kinds)) {
      const worthEntering = ((this.subtreeLow[index] & kinds.low) | (this.subtreeHigh[index] & kinds.high)) !== 0
      index = worthEntering ? index + 1 : this.ends[index]
    }
    return index
  }

  nodesOf(kinds: KindSet): Node[] {
    const { length } = this.nodes
    const found: Node[] = []
    for (let index = this.find(0, length, kinds); index < length; index = this.find(index + 1, length, kinds))
      found.push(this.nodes[index])
    return found
  }

  indexOf(node: Node): number {
    if (!this.indices) {
      const found = this.searchByPosition(node)
      if (found !== NONE) return found
      this.indices = new Map()
      for (let index = 0; index < this.nodes.length; index++) this.indices.set(this.nodes[index], index)
    }
    return this.indices.get(node) ?? NONE
  }

  /** Most packages are asked about a few nodes. Searching ends for good once it has cost as much as a table would. */
  private searchByPosition(node: Node): number {
    const { nodes, ends } = this
    const { pos, end } = node
    for (let index = 0; index < nodes.length && this.searchSteps++ < nodes.length; ) {
      const other = nodes[index]
      if (other === node) return index
      index = other.pos <= pos && end <= other.end ? index + 1 : ends[index]
    }
    return NONE
  }

  /** The node at an index, which the caller has found to be of the kind that `Found` names. */
  nodeAt<Found extends Node>(index: number): Found {
    return this.nodes[index] as Found
  }
}

/** Adds the nodes to `nodes`, and notes all else that the table needs, so that each node is fetched from memory once. */
function listInPreorder(roots: Iterable<Node>, nodes: Node[]): { bits: Uint8Array; childCounts: Int32Array } {
  let bits = new Uint8Array(INITIAL_CAPACITY)
  let childCounts = new Int32Array(INITIAL_CAPACITY)
  const pending = [...roots].reverse()
  const schedule = (child: Node): void => {
    pending.push(child)
  }
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const index = nodes.push(node) - 1
    if (index === bits.length) {
      bits = copyInto(new Uint8Array(2 * index), bits)
      childCounts = copyInto(new Int32Array(2 * index), childCounts)
    }
    bits[index] = bitOf(node.kind)
    const firstChild = pending.length
    forEachChild(node, schedule)
    childCounts[index] = pending.length - firstChild
    reverseFrom(pending, firstChild)
  }
  return { bits, childCounts }
}

function copyInto<List extends Uint8Array | Int32Array>(target: List, source: List): List {
  target.set(source)
  return target
}
