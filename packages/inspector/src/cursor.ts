import type { Node, NodeKind, NodeOfKind } from '@gotc/syntax'
import { type KindSet, kindSet } from './kinds'
import { NONE, type NodeTable } from './node-table'

/**
 * A node together with its place in an `Inspector`'s trees. Cursors are made on demand, so compare their nodes.
 * Wherever a method takes kinds, giving none means every kind.
 */
export interface Cursor<Current extends Node = Node> {
  /** The node that it points at. */
  readonly node: Current
  /** `undefined` at a root. */
  readonly parent: Cursor | undefined
  /** The first node directly below this one. */
  readonly firstChild: Cursor | undefined
  /** The last node directly below this one. */
  readonly lastChild: Cursor | undefined
  /** Roots are siblings of one another. */
  readonly nextSibling: Cursor | undefined
  /** The child of the same parent that comes before this one. */
  readonly previousSibling: Cursor | undefined
  /** The direct children, in order. */
  children(): IterableIterator<Cursor>
  /** This node and its ancestors, innermost first, if they are of the kinds. */
  enclosing<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<Cursor<NodeOfKind<Kind>>>
  /** The first of `enclosing`. */
  closest<Kind extends NodeKind>(...kinds: Kind[]): Cursor<NodeOfKind<Kind>> | undefined
  /** The nodes of the kinds in this subtree, parents first. */
  preorder<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<NodeOfKind<Kind>>
  /** Like `preorder`, giving cursors. */
  cursors<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<Cursor<NodeOfKind<Kind>>>
  /** Visits the nodes of the kinds in this subtree, parents first. Returning `false` skips what is below a node. */
  inspect<Kind extends NodeKind>(kinds: readonly Kind[], visit: (cursor: Cursor<NodeOfKind<Kind>>) => unknown): void
  /** Whether the other node is this one or lies below it. */
  contains(other: Cursor): boolean
  /**
   * The innermost node of this subtree that covers the range from `pos` to `end`. Without `end` the range is the
   * character at `pos`. Comments are not searched.
   */
  findByPosition(pos: number, end?: number): Cursor | undefined
}

export class TableCursor<Current extends Node = Node> implements Cursor<Current> {
  readonly node: Current

  constructor(
    private readonly table: NodeTable,
    private readonly index: number,
  ) {
    this.node = table.nodeAt(index)
  }

  get parent(): Cursor | undefined {
    return cursorAt(this.table, this.table.parents[this.index])
  }

  get firstChild(): Cursor | undefined {
    return this.index + 1 < this.end ? cursorAt(this.table, this.index + 1) : undefined
  }

  get lastChild(): Cursor | undefined {
    return this.childAbove(this.index, this.end - 1)
  }

  get nextSibling(): Cursor | undefined {
    const { parents } = this.table
    return parents.at(this.end) === parents[this.index] ? cursorAt(this.table, this.end) : undefined
  }

  get previousSibling(): Cursor | undefined {
    return this.childAbove(this.table.parents[this.index], this.index - 1)
  }

  *children(): IterableIterator<Cursor> {
    for (let child = this.firstChild; child; child = child.nextSibling) yield child
  }

  *enclosing<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<Cursor<NodeOfKind<Kind>>> {
    const { table } = this
    const set = kindSet(kinds)
    for (let index = this.index; index !== NONE; index = table.parents[index]) {
      if (table.isOfKind(index, set)) yield new TableCursor<NodeOfKind<Kind>>(table, index)
    }
  }

  closest<Kind extends NodeKind>(...kinds: Kind[]): Cursor<NodeOfKind<Kind>> | undefined {
    const [first] = this.enclosing(...kinds)
    return first
  }

  preorder<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<NodeOfKind<Kind>> {
    return nodesIn(this.table, this.index, this.end, kindSet(kinds))
  }

  cursors<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<Cursor<NodeOfKind<Kind>>> {
    return cursorsIn(this.table, this.index, this.end, kindSet(kinds))
  }

  inspect<Kind extends NodeKind>(kinds: readonly Kind[], visit: (cursor: Cursor<NodeOfKind<Kind>>) => unknown): void {
    inspectRange(this.table, this.index, this.end, kindSet(kinds), visit)
  }

  contains(other: Cursor): boolean {
    return (
      other instanceof TableCursor && other.table === this.table && this.index <= other.index && other.index < this.end
    )
  }

  findByPosition(pos: number, end: number = pos + 1): Cursor | undefined {
    const { nodes, ends } = this.table
    let found = NONE
    for (let index = this.index; index < (found === NONE ? this.end : ends[found]); ) {
      const node = nodes[index]
      // Taking the first match suits a FuncDecl, whose signature spans the receiver and name that come before it.
      if (node.pos <= pos && end <= node.end && node.kind !== 'CommentGroup') found = index++
      else index = ends[index]
    }
    return cursorAt(this.table, found)
  }

  private get end(): number {
    return this.table.ends[this.index]
  }

  /** The child of `parent` whose subtree has `descendant`, unless that is `parent` itself. */
  private childAbove(parent: number, descendant: number): Cursor | undefined {
    if (descendant === parent) return undefined
    let index = descendant
    while (this.table.parents[index] !== parent) index = this.table.parents[index]
    return cursorAt(this.table, index)
  }
}

function cursorAt(table: NodeTable, index: number): Cursor | undefined {
  return index === NONE ? undefined : new TableCursor(table, index)
}

export function* nodesIn<Found extends Node>(
  table: NodeTable,
  start: number,
  end: number,
  kinds: KindSet,
): IterableIterator<Found> {
  for (let index = table.find(start, end, kinds); index < end; index = table.find(index + 1, end, kinds)) {
    yield table.nodeAt<Found>(index)
  }
}

export function* cursorsIn<Found extends Node>(
  table: NodeTable,
  start: number,
  end: number,
  kinds: KindSet,
): IterableIterator<Cursor<Found>> {
  for (let index = table.find(start, end, kinds); index < end; index = table.find(index + 1, end, kinds)) {
    yield new TableCursor<Found>(table, index)
  }
}

export function inspectRange<Found extends Node>(
  table: NodeTable,
  start: number,
  end: number,
  kinds: KindSet,
  visit: (cursor: Cursor<Found>) => unknown,
): void {
  for (let index = table.find(start, end, kinds); index < end; ) {
    const descend = visit(new TableCursor<Found>(table, index)) !== false
    index = table.find(descend ? index + 1 : table.ends[index], end, kinds)
  }
}
