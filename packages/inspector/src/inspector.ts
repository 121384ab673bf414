import type { Node, NodeKind, NodeOfKind } from '@gotc/syntax'
import { type Cursor, cursorsIn, inspectRange, TableCursor } from './cursor'
import { kindSet } from './kinds'
import { NONE, NodeTable } from './node-table'

/**
 * An index of some trees, usually the files of a package. Building it costs one walk. After that each traversal
 * passes over the subtrees that lack the kinds it asks for. Giving no kinds means every kind.
 *
 * It does not see later changes to the trees.
 */
export class Inspector {
  private readonly table: NodeTable
  /** The answers of `preorder`, by its kinds. Many analyzers ask for the same, such as all calls. */
  private readonly lists = new Map<string, readonly Node[]>()

  constructor(roots: Iterable<Node>) {
    this.table = new NodeTable(roots)
  }

  /** The nodes of the kinds, parents first. */
  preorder<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<NodeOfKind<Kind>> {
    const key = kinds.join()
    const list = this.lists.get(key) ?? this.table.nodesOf(kindSet(kinds))
    this.lists.set(key, list)
    return (list as readonly NodeOfKind<Kind>[]).values()
  }

  /** Like `preorder`, giving cursors. */
  cursors<Kind extends NodeKind>(...kinds: Kind[]): IterableIterator<Cursor<NodeOfKind<Kind>>> {
    return cursorsIn(this.table, 0, this.table.nodes.length, kindSet(kinds))
  }

  /** Visits the nodes of the kinds, parents first. Returning `false` skips what is below a node. */
  inspect<Kind extends NodeKind>(kinds: readonly Kind[], visit: (cursor: Cursor<NodeOfKind<Kind>>) => unknown): void {
    inspectRange(this.table, 0, this.table.nodes.length, kindSet(kinds), visit)
  }

  /** A cursor at each root. */
  *roots(): IterableIterator<Cursor> {
    const { table } = this
    for (let index = 0; index < table.nodes.length; index = table.ends[index]) yield new TableCursor(table, index)
  }

  /** The cursor at a node, if it is in these trees. The first call indexes every node. */
  cursorOf<Target extends Node>(node: Target): Cursor<Target> | undefined {
    const index = this.table.indexOf(node)
    return index === NONE ? undefined : new TableCursor<Target>(this.table, index)
  }

  /** `findByPosition` from one of the roots, which must be named because each file counts its own positions. */
  findByPosition(root: Node, pos: number, end?: number): Cursor | undefined {
    for (const cursor of this.roots()) if (cursor.node === root) return cursor.findByPosition(pos, end)
    return undefined
  }
}
