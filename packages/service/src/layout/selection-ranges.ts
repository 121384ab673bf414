import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type File, NO_POS, type Span } from '@gotc/syntax'
import { nodesAt } from '../focus/ancestors'
import { treeOf } from '../focus/draft'
import { delimitersOf } from './folding-ranges'

/** For each offset of a file, the ever larger pieces of syntax around it. Each holds the one before, and the last is all. */
export async function selectionRanges(
  snapshot: Snapshot,
  path: string,
  offsets: readonly number[],
  options?: QuestionOptions,
): Promise<Span[][]> {
  options?.signal?.throwIfAborted()
  const file = treeOf(snapshot, path)
  return offsets.map((offset) => (file ? spansAround(file, offset) : []))
}

function spansAround(file: File, offset: number): Span[] {
  const groups = file.comments.filter(({ pos, end }) => pos <= offset && offset <= end)
  const pieces = nodesAt(file, offset).flatMap((node): Span[] => {
    const [opening, closing] = delimitersOf(node) ?? [NO_POS, NO_POS]
    return opening === NO_POS ? [node] : [trimmed(file.text, opening + 1, closing), node]
  })
  const spans: Span[] = []
  let inner = { pos: offset, end: offset }
  const comments = groups.flatMap((group) => [...group.list, group])
  for (const { pos, end } of [...comments, ...pieces, { pos: 0, end: file.text.length }]) {
    if (pos > inner.pos || end < inner.end || end - pos === inner.end - inner.pos || end > file.text.length) continue
    inner = { pos, end }
    spans.push(inner)
  }
  return spans
}

function trimmed(text: string, pos: number, end: number): Span {
  const inner = text.slice(pos, Math.max(pos, end))
  return { pos: end - inner.trimStart().length, end: pos + inner.trimEnd().length }
}
