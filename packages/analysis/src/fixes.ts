import { applyEdits, type TextEdit } from '@gotc/rewrite'
import type { SuggestedFix } from './analyzer'

/** The result of {@link applyFixes}. */
export interface FixedText {
  readonly text: string
  /** The fixes that were left out because they clash with an earlier one. */
  readonly skipped: readonly SuggestedFix[]
}

/**
 * Applies fixes to the text of one file. Each is applied whole or not at all, earlier ones first. An edit that several
 * fixes share, such as the addition of an import, is made once.
 */
export function applyFixes(text: string, fixes: readonly SuggestedFix[]): FixedText {
  const accepted: TextEdit[] = []
  const skipped: SuggestedFix[] = []
  for (const fix of fixes) {
    const fresh = fix.edits.filter((edit) => !accepted.some((other) => isSameEdit(edit, other)))
    if (fresh.some((edit) => accepted.some((other) => clash(edit, other)))) skipped.push(fix)
    else accepted.push(...fresh)
  }
  return { text: applyEdits(text, accepted), skipped }
}

/** In the order of the text. Insertions at one place keep their order, and precede a replacement that starts there. */
export function sortedEdits(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.pos - b.pos || a.end - b.end)
}

function isSameEdit(a: TextEdit, b: TextEdit): boolean {
  return a.pos === b.pos && a.end === b.end && a.text === b.text
}

function clash(a: TextEdit, b: TextEdit): boolean {
  return (a.pos < b.end && b.pos < a.end) || (a.pos === b.pos && a.end === b.end)
}
