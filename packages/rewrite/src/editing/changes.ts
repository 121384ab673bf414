import type { Node } from '@gotc/syntax'
import { RewriteError } from '../error'
import { childrenIn, type Slot } from '../nodes/slots'
import type { Place, SourceText } from '../source/source-text'

/** The children from `index` to `last` give way to `nodes`. */
export interface Replacement {
  readonly index: number
  readonly last: number
  readonly nodes: readonly Node[]
  /** Whether they were deleted, so that their comments go too, even if something is inserted in their place. */
  readonly deletes: boolean
}

/** Nodes beside the child at `index`. In an empty list, they are `before` index 0. */
export interface Insertion {
  readonly index: number
  readonly side: 'before' | 'after'
  readonly nodes: readonly Node[]
  /** Whether an empty line parts them from that child. */
  readonly isApart?: boolean
}

/** All that is to be done to the children in one slot. They share separators, so they are turned into edits together. */
export interface SlotChanges {
  readonly replacements: Replacement[]
  readonly insertions: Insertion[]
}

/** The changes to a file's tree. One that would overlap an earlier one is refused, and leaves no trace. */
export class Changes {
  readonly bySlot: Map<Slot, SlotChanges>
  /** Each replaced node, and whether it is deleted. */
  private readonly replaced: Map<Node, boolean>
  /** The nodes with a change somewhere below them. */
  private readonly entered: Set<Node>

  constructor(
    private readonly source: SourceText,
    original?: Changes,
  ) {
    const slots = [...(original?.bySlot ?? [])]
    this.bySlot = new Map(
      slots.map(([slot, it]) => [slot, { replacements: [...it.replacements], insertions: [...it.insertions] }]),
    )
    this.replaced = new Map(original?.replaced)
    this.entered = new Set(original?.entered)
  }

  copy(): Changes {
    return new Changes(this.source, this)
  }

  replace({ slot, index }: Place, count: number, nodes: readonly Node[]): void {
    const targets = childrenIn(slot.parent, slot.field.name).slice(index, index + count)
    const changed = targets.find((node) => this.replaced.has(node) || this.entered.has(node))
    if (changed !== undefined) throw this.overlap(changed)
    this.enter(slot).replacements.push({ index, last: index + count - 1, nodes, deletes: nodes.length === 0 })
    for (const node of targets) this.replaced.set(node, nodes.length === 0)
  }

  insert(slot: Slot, insertion: Insertion): void {
    this.enter(slot).insertions.push(insertion)
  }

  /** Like `insert`, but ahead of what has been inserted there. */
  insertFirst(slot: Slot, insertion: Insertion): void {
    this.enter(slot).insertions.unshift(insertion)
  }

  deletes(node: Node): boolean {
    return this.replaced.get(node) === true
  }

  /** Whether the node, or one around it, is replaced or deleted. */
  covers(node: Node, slot: Slot): boolean {
    return this.replaced.has(node) || this.replacedAround(slot) !== undefined
  }

  /** Whether anything is changed at, below or around the node. */
  touches(node: Node, slot: Slot): boolean {
    return this.entered.has(node) || this.covers(node, slot)
  }

  /** Drops the changes in a slot whose parent is about to go. */
  forget(slot: Slot, ...parents: Node[]): void {
    this.bySlot.delete(slot)
    for (const parent of parents) this.entered.delete(parent)
  }

  private replacedAround(slot: Slot): Node | undefined {
    // Nothing around an entered node can have been replaced.
    for (let around: Slot | undefined = slot; around && !this.entered.has(around.parent); around = around.outer)
      if (this.replaced.has(around.parent)) return around.parent
    return undefined
  }

  private enter(slot: Slot): SlotChanges {
    const replaced = this.replacedAround(slot)
    if (replaced !== undefined) throw this.overlap(replaced)
    for (let around: Slot | undefined = slot; around && !this.entered.has(around.parent); around = around.outer)
      this.entered.add(around.parent)
    const changes = this.bySlot.get(slot) ?? { replacements: [], insertions: [] }
    this.bySlot.set(slot, changes)
    return changes
  }

  private overlap(node: Node): RewriteError {
    const { file, line, column } = this.source.file.position(node.pos, { adjusted: false })
    return new RewriteError('Overlap', `${file}:${line}:${column}: this ${node.kind} is already being edited`)
  }
}

/** The changes in order, with the insertions at one place joined. Those beside a deleted child take its place. */
export function normalized({ replacements, insertions }: SlotChanges): SlotChanges {
  const beside = new Map<string, Insertion[]>()
  for (const insertion of insertions) {
    const key = `${insertion.side} ${insertion.index}`
    if (!beside.get(key)?.push(insertion)) beside.set(key, [insertion])
  }
  const take = (side: Insertion['side'], index: number): Node[] => {
    const group = beside.get(`${side} ${index}`) ?? []
    beside.delete(`${side} ${index}`)
    return group.flatMap(({ nodes }) => nodes)
  }
  const joined = replacements.map((replacement) => {
    const { index, last, nodes, deletes } = replacement
    const all = [deletes ? take('before', index) : [], nodes]
    for (let other = index; other < last; other++) all.push(take('after', other), take('before', other + 1))
    return { ...replacement, nodes: [...all, deletes ? take('after', last) : []].flat() }
  })
  return {
    replacements: joined.sort((a, b) => a.index - b.index),
    insertions: [...beside.values()].map((group) => ({ ...group[0], nodes: group.flatMap(({ nodes }) => nodes) })),
  }
}
