// What a line of a doc comment looks like, taken alone.

import { commonPrefix, indentationOf, trim } from '../source/spaces'

export function isIndented(line: string): boolean {
  return line[0] === ' ' || line[0] === '\t'
}

/** Removes the indentation that all lines share, and the empty lines at both ends. */
export function dedent(lines: readonly string[]): string[] {
  const cleaned = lines.map((line) => (trim(line) === '' ? '' : line))
  const start = cleaned.findIndex(hasText)
  if (start < 0) return []
  // A line of nothing but spaces has a say.
  const { length } = lines.filter(hasText).map(indentationOf).reduce(commonPrefix)
  return cleaned.slice(start, cleaned.findLastIndex(hasText) + 1).map((line) => line.slice(length))
}

function hasText(line: string): boolean {
  return line !== ''
}

/** Splits `- text` or `1. text`. The number of a bullet is empty. */
export function listMarker(line: string): { number: string; text: string } | null {
  const match = /^(?:[-+*•]|(\d+)[.)])[ \t](.*)$/s.exec(trim(line))
  return match && { number: match[1] ?? '', text: match[2] }
}

/** The title of `# Title`. */
export function markedTitle(line: string): string | null {
  return /^#[ \t]/.test(line) && trim(line) !== '#' ? trim(line.slice(1)) : null
}

/** Before Go 1.19 a heading had no mark: it is capitalized, and has next to no punctuation. */
export function looksLikeTitle(line: string): boolean {
  const title = trim(line)
  return (
    /^\p{Lu}/u.test(title) &&
    /[\p{L}\p{Nd}]$/u.test(title) &&
    !/[;:!?+*/=[\]{}_^°&§~%#@<">\\]|'(?!s(?: |$))|\. /.test(title)
  )
}
