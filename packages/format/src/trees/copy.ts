import { isNode, NO_POS, type Node } from '@gotc/syntax'
import { parenthesize } from './parentheses'

/** The position of a token that is there, at no known place. Some positions say whether their token is: `f(x...)`. */
const SOMEWHERE = -2

/** The fields that hold a number which is no position. */
const TOKEN_FIELDS = new Set(['tok', 'op'])

/** Comments are known by their identity, and the rest of these are not children. */
const SHARED_FIELDS = new Set(['doc', 'comment', 'comments', 'imports', 'errors'])

/**
 * Copies a tree, so that it can be adjusted: it gets the parentheses that it lacks, and loses the positions that cannot
 * refer to a text of this length.
 */
export function copyTree(root: Node, textLength: number): Node {
  const copies: Node[] = []
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy)
    if (!isNode(value)) return value
    copies.push({ ...value })
    return copies.at(-1)
  }
  copy(root)
  // The list grows as it is walked, which takes the place of recursion.
  for (const node of copies) {
    const isPlaced = node.pos >= 0 && node.end <= textLength && textLength > 0
    for (const [field, value] of Object.entries(node)) {
      if (typeof value !== 'number') Reflect.set(node, field, SHARED_FIELDS.has(field) ? value : copy(value))
      else if (!isPlaced && value !== NO_POS && !TOKEN_FIELDS.has(field)) Reflect.set(node, field, SOMEWHERE)
    }
  }
  for (const node of copies.toReversed()) parenthesize(node)
  return copies[0]
}
