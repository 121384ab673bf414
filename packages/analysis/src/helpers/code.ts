/** Writing Go, in messages and in fixes. */
import { formatNode } from '@gotc/format'
import { RewriteError, Rewriter } from '@gotc/rewrite'
import type { Node } from '@gotc/syntax'
import type { Pass, SuggestedFix } from '../analyzer'

/**
 * A node as gofmt prints it, without comments. Unlike `expressionString`, which writes `T{…}`, it leaves nothing out,
 * so it may take several lines.
 */
export function textOf(pass: Pass, node: Node): string {
  return formatNode(node, { source: { text: pass.fileOf(node).text, comments: [] } })
}

/**
 * The fix that `change` makes to the file of `node`, as a list for `fixes`. It imports what the new code names by
 * `qualified` or by a type. The list is empty if the change cannot be written there, as when a name is shadowed.
 */
export function suggestFix(
  pass: Pass,
  node: Node,
  message: string,
  change: (rewriter: Rewriter) => unknown,
): SuggestedFix[] {
  const rewriter = new Rewriter(pass.fileOf(node), pass)
  try {
    change(rewriter)
    return [{ message, edits: rewriter.edits() }]
  } catch (error) {
    if (error instanceof RewriteError && error.code === 'Unnameable') return []
    throw error
  }
}
