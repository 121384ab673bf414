import type { CommentGroup, File, Node } from '@gotc/syntax'
import { format } from './format'
import { writeNodes } from './layout/nodes'
import { Tape } from './layout/tape'
import { simplify } from './tidy/simplify'
import { copyTree } from './trees/copy'
import { EditedOriginal } from './trees/edited-original'
import { transplant } from './trees/transplant'
import { weave } from './weave/weave'

/** Options of `formatNode`. */
export interface FormatNodeOptions {
  /**
   * The file that the positions in the tree refer to. With it, the author's line breaks and comments are kept.
   * Without it, positions are ignored. A `File` is its own source.
   */
  source?: Pick<File, 'text' | 'comments'>
  /** Also make the simplifications of `gofmt -s`. */
  simplify?: boolean
}

/**
 * Prints a node, or a list of nodes, in gofmt's style. The tree may be parsed, built or a mix of both, and is not
 * changed. A node whose `pos` is `NO_POS` counts as built, and gets the parentheses that its place calls for.
 *
 * Only a `File` ends with a line break, and has its imports sorted.
 */
export function formatNode(node: Node | readonly Node[], options: FormatNodeOptions = {}): string {
  const roots = 'kind' in node ? [node] : node
  const file = 'kind' in node && node.kind === 'File' ? node : null
  const { text, comments } = options.source ?? file ?? { text: '', comments: [] }
  const copies = roots.map((root) => copyTree(root, text.length))
  if (options.simplify) copies.forEach(simplify)

  const original = new EditedOriginal(text, file ? comments : commentsWithin(roots, comments))
  const tape = new Tape(original, true)
  writeNodes(tape, copies)
  tape.end()
  const printed = weave(tape.pieces, transplant(tape))
  return file ? format(printed, { experiments: ['tuples'] }).text : printed.slice(0, -1)
}

function commentsWithin(nodes: readonly Node[], comments: readonly CommentGroup[]): CommentGroup[] {
  const placed = nodes.filter(({ pos }) => pos >= 0)
  const start = placed.reduce((least, { pos }) => Math.min(least, pos), Number.POSITIVE_INFINITY)
  const end = placed.reduce((most, { end }) => Math.max(most, end), 0)
  return comments.filter(({ pos }) => start < pos && pos < end)
}
