// Cuts a doc comment into runs of indented and of unindented lines.

import { isIndented, listMarker } from './lines'

export interface Span {
  start: number
  end: number
  /** Whether it is a list or code. */
  isIndented: boolean
}

export function findSpans(lines: readonly string[]): Span[] {
  const spans: Span[] = []
  let start = 0
  while (start < lines.length) {
    if (lines[start] === '') {
      start++
      continue
    }
    let end = start
    while (end < lines.length && lines[end] !== '' && !isIndented(lines[end])) end++
    const isBeforeIndented = end < lines.length && lines[end] !== ''
    const proseEnd = isBeforeIndented && end > start ? end - countStrayLines(lines, start, end) : end
    if (proseEnd > start) spans.push({ start, end: proseEnd, isIndented: false })
    if (isBeforeIndented) {
      end = endOfIndented(lines, proseEnd, end)
      spans.push({ start: proseEnd, end, isIndented: true })
    }
    start = end
  }
  return spans
}

/**
 * People forget to indent the first lines of code or of a list. This tells how many lines at the end of a paragraph
 * belong with the indented line that follows it.
 */
function countStrayLines(lines: readonly string[], start: number, end: number): number {
  if (listMarker(lines[end])) return 0
  if (/[{\\]$/.test(lines[end - 1])) return 1
  let count = 0
  while (end - count > start && listMarker(lines[end - count - 1])) count++
  return count
}

function endOfIndented(lines: readonly string[], start: number, firstIndented: number): number {
  // A list that starts at the margin takes in later items at the margin, up to an empty line.
  let isStrayList = start < firstIndented && listMarker(lines[start]) !== null
  let end = firstIndented
  for (; end < lines.length; end++) {
    const line = lines[end]
    if (line === '') isStrayList = false
    else if (!isIndented(line) && !(isStrayList && listMarker(line))) break
  }
  while (lines[end - 1] === '') end--
  // So does the brace that closes code.
  return lines[end]?.startsWith('}') ? end + 1 : end
}
