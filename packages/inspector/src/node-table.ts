import type { Node } from '@gotc/syntax'
import { highMask, KIND_BITS, type KindSet, lowMask } from './kinds'
import { walk } from './walk'

/** The index of no node. */
export const NONE = -1

/**
 * Trees laid out in preorder, so that a subtree is a range of indices. Each node knows which kinds its subtree has,
 * which lets a search step over the subtrees that have nothing for it.
 */
export class NodeTable {
  readonly nodes: Node[] = []
  readonly parents: number[] = []
  /** The index just after each node's subtree. */
  readonly ends: number[] = []
  private readonly bits: number[] = []
  private readonly subtreeLow: number[] = []
  private readonly subtreeHigh: number[] = []
  private indices: Map<Node, number> | undefined

  constructor(roots: Iterable<Node>) {
    const { nodes, parents, ends, bits, subtreeLow, subtreeHigh } = this
    let current = NONE
    const enter = (node: Node): void => {
      const bit = KIND_BITS[node.kind]
      parents.push(current)
      current = nodes.push(node) - 1
      ends.push(NONE)
      bits.push(bit)
      subtreeLow.push(lowMask(bit))
      subtreeHigh.push(highMask(bit))
    }
    const leave = (): void => {
      const parent = parents[current]
      ends[current] = nodes.length
      if (parent !== NONE) {
        subtreeLow[parent] |= subtreeLow[current]
        subtreeHigh[parent] |= subtreeHigh[current]
      }
      current = parent
    }
    for (const root of roots) walk(root, { enter, leave })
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

  indexOf(node: Node): number {
    if (!this.indices) {
      this.indices = new Map()
      for (let index = 0; index < this.nodes.length; index++) this.indices.set(this.nodes[index], index)
    }
    return this.indices.get(node) ?? NONE
  }

  /** The node at an index, which the caller has found to be of the kind that `Found` names. */
  nodeAt<Found extends Node>(index: number): Found {
    return this.nodes[index] as Found
  }
}
