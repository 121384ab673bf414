import { RewriteError } from '../error'

/** Replaces the text from `pos` to `end`. */
export interface TextEdit {
  /** The offset of the first character. */
  readonly pos: number
  /** The offset just after the last character. */
  readonly end: number
  /** Empty to delete. */
  readonly text: string
}

/** Applies edits that are given in any order. Insertions at one offset keep theirs. Edits that overlap are refused. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = ''
  let copied = 0
  for (const { pos, end, text: replacement } of sortedEdits(edits)) {
    if (!(Number.isInteger(pos) && Number.isInteger(end) && 0 <= pos && pos <= end && end <= text.length))
      throw new RewriteError('InvalidTarget', `${pos} to ${end} is not a stretch of the text`)
    if (pos < copied) throw new RewriteError('Overlap', `two edits overlap at offset ${pos}`)
    result += text.slice(copied, pos) + replacement
    copied = end
  }
  return result + text.slice(copied)
}

export function sortedEdits<Edit extends TextEdit>(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.pos - b.pos || a.end - b.end)
}

/** An edit with a rank among the insertions at its offset. */
export interface RankedEdit extends TextEdit {
  readonly rank?: number
}

/** What follows a node comes before what precedes the next one, and on both sides an inner list's is nearer to the node. */
export function insertion(pos: number, text: string, side: 'before' | 'after', depth: number): RankedEdit {
  return { pos, end: pos, text, rank: side === 'after' ? -depth : depth }
}

export function deletion(pos: number, end: number): TextEdit {
  return { pos, end, text: '' }
}

/** In the order of the text, with edits that touch made one, so that no reader has to know a rule for their order. */
export function mergedEdits(edits: readonly RankedEdit[]): TextEdit[] {
  const merged: TextEdit[] = []
  for (const { pos, end, text } of sortedEdits(edits.toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0)))) {
    const last = merged.at(-1)
    if (last === undefined || last.end < pos) merged.push({ pos, end, text })
    else if (last.end === pos) merged[merged.length - 1] = { pos: last.pos, end, text: last.text + text }
    else throw new RewriteError('Overlap', `two edits overlap at offset ${pos}`)
  }
  return merged
}
