import type { PackageNode } from '@gotc/loader'
import { importedIds } from '@gotc/loader/internal'

/** A package's place in the schedule. */
export interface Slot {
  readonly node: PackageNode
  /** The size of its source, in bytes, which foretells the work. */
  readonly weight: number
  readonly dependents: Slot[]
  /** The weight of the heaviest chain of packages that starts here. */
  priority: number
  /** How many of its imports have no API yet. */
  waitingFor: number
}

/** The order of work: a package can start once its imports have an API, and the critical path goes first. */
export class Schedule {
  readonly slots: readonly Slot[]
  /** Sorted, the most urgent last. */
  private readonly ready: Slot[] = []

  /** Each of `nodes` comes after those it imports. What is not among them is done already. */
  constructor(nodes: readonly PackageNode[], weigh: (node: PackageNode) => number) {
    const byId = new Map<string, Slot>()
    this.slots = nodes.map((node) => {
      const slot: Slot = { node, weight: weigh(node), dependents: [], priority: 0, waitingFor: 0 }
      for (const id of importedIds(node)) {
        if (byId.get(id)?.dependents.push(slot)) slot.waitingFor++
      }
      byId.set(node.id, slot)
      return slot
    })
    for (const slot of this.slots.toReversed()) {
      slot.priority = slot.weight + slot.dependents.reduce((most, { priority }) => Math.max(most, priority), 0)
      if (slot.waitingFor === 0) this.ready.push(slot)
    }
    this.ready.sort((a, b) => a.priority - b.priority)
  }

  /** The most urgent package that can start. */
  take(): Slot | undefined {
    return this.ready.pop()
  }

  /** Makes a package ready, again if it was taken before. */
  offer(slot: Slot): void {
    let [low, high] = [0, this.ready.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.ready[middle].priority <= slot.priority) low = middle + 1
      else high = middle
    }
    this.ready.splice(low, 0, slot)
  }

  /** Tells the packages that import `slot` that its API is there. */
  release(slot: Slot): void {
    for (const dependent of slot.dependents) {
      if (--dependent.waitingFor === 0) this.offer(dependent)
    }
  }
}
