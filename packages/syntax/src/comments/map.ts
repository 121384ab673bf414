import type { CommentGroup, File, Node } from '../ast'
import { forEachChild } from '../children'

/** Where a comment stands to the node that it belongs to. An `inner` one lies in a node that has no child for it. */
export type CommentPlacement = 'leading' | 'trailing' | 'inner'

/** A comment with the node that it belongs to. */
export interface AttachedComment {
  readonly group: CommentGroup
  readonly node: Node
  readonly placement: CommentPlacement
}

/**
 * Gives each comment of a file to one node, which is a child of the innermost node around the comment, and so the
 * largest that it can be. The first rule that applies decides:
 *
 * 1. It trails the child before it if it starts on that child's last line, unless it is directly followed by the
 *    next child and not directly preceded by this one, as after the comma in a list.
 * 2. It trails that child if it starts on the line below, and an empty line or no child follows it.
 * 3. It leads the child after it.
 * 4. It is an inner comment of the node around it.
 */
export class CommentMap {
  readonly #byNode = new Map<Node, AttachedComment[]>()
  readonly #byGroup = new Map<CommentGroup, AttachedComment>()

  constructor(file: File) {
    // The nodes around the latest comment, each with the children that do not lie before it, last first.
    const path = [open(file)]
    for (const group of file.comments) {
      while (path.length > 1 && path[path.length - 1].node.end <= group.pos) path.pop()
      let around = path[path.length - 1]
      for (let next = passTo(around, group); next !== undefined && next.pos < group.pos; next = passTo(around, group)) {
        around = open(next)
        path.push(around)
      }
      const attached = attach(file.text, group, around)
      this.#byGroup.set(group, attached)
      if (!this.#byNode.get(attached.node)?.push(attached)) this.#byNode.set(attached.node, [attached])
    }
  }

  /** The comments that belong to a node itself, in source order; with `placement`, only those that stand there. */
  get(node: Node, placement?: CommentPlacement): CommentGroup[] {
    const attached = this.#byNode.get(node) ?? []
    return attached.filter((it) => placement === undefined || it.placement === placement).map(({ group }) => group)
  }

  /** What a comment of the file belongs to. */
  ownerOf(group: CommentGroup): AttachedComment | undefined {
    return this.#byGroup.get(group)
  }

  /** Every comment, in source order. */
  [Symbol.iterator](): IterableIterator<AttachedComment> {
    return this.#byGroup.values()
  }
}

interface OpenNode {
  readonly node: Node
  readonly ahead: Node[]
  previous: Node | undefined
}

function open(node: Node): OpenNode {
  const ahead: Node[] = []
  const add = (child: Node): void => {
    // The signature of a declared function spans its receiver and name, so its parts are taken in its place.
    if (node.kind === 'FuncDecl' && child === node.type) forEachChild(child, add)
    else if (child.kind !== 'CommentGroup' && child.pos < child.end) ahead.push(child)
  }
  forEachChild(node, add)
  return { node, ahead: ahead.reverse(), previous: undefined }
}

/** Passes the children that end before a comment, and gives the next. */
function passTo(around: OpenNode, group: CommentGroup): Node | undefined {
  while ((around.ahead.at(-1)?.end ?? Infinity) <= group.pos) around.previous = around.ahead.pop()
  return around.ahead.at(-1)
}

function attach(text: string, group: CommentGroup, { node, ahead, previous }: OpenNode): AttachedComment {
  if (node.kind === 'File' && group.end <= node.pos) return { group, node, placement: 'leading' }
  const next = ahead.at(-1)
  if (previous !== undefined) {
    const above = newlinesBetween(text, previous.end, group.pos)
    const below = next === undefined ? 2 : newlinesBetween(text, group.end, next.pos)
    const trails = above === 0 ? below > 0 || followsDirectly(text, previous, group) : above === 1 && below > 1
    if (trails) return { group, node: previous, placement: 'trailing' }
  }
  return next === undefined ? { group, node, placement: 'inner' } : { group, node: next, placement: 'leading' }
}

function followsDirectly(text: string, node: Node, group: CommentGroup): boolean {
  return text.slice(node.end, group.pos).trim() === ''
}

/** Counted up to two. */
function newlinesBetween(text: string, from: number, to: number): number {
  let count = 0
  for (let offset = from; offset < to && count < 2; offset++) if (text[offset] === '\n') count++
  return count
}
