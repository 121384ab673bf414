// A gap with comments in it. They keep their lines relative to the tokens around them, and the layout's own wishes for
// the gap come second.

import { type Comment, type CommentGroup, isIdentifier } from '@gotc/syntax'
import type { Page } from '../align/page'
import { tidyDocComment } from '../doc/tidy'
import { Cling, type Piece } from '../layout/piece'
import { MAX_BREAKS } from '../layout/tape'
import type { Original } from '../source/original'
import { countLineBreaks } from '../source/widths'
import { writeComment } from './comment'
import { wouldEndStatement } from './semicolons'

/** Like names, the end of the text and the start of an import leave the comment above them as it is. */
const TAKES_NO_DOC = new Set(['', 'import', '.'])

interface Gap {
  readonly page: Page
  readonly original: Original
  readonly previous: Piece | null
  readonly next: Piece
  /** The last comment that was written. */
  last: string | null
  /** The line of the original on which that comment, or else the previous token, ended. */
  line: number
  /** The line on which that comment began. */
  startLine: number
  /** How many of the layout's line breaks are still to come. */
  breaks: number
  /** The indentation of a comment that starts a line. */
  level: number
  /** Whether such a comment still belongs to something indented that ends in the gap. */
  isInside: boolean
  /** The column of the next token in the original, once it is known. */
  column: number | null
}

export function fillCommentedGap(
  page: Page,
  original: Original,
  previous: Piece | null,
  groups: readonly CommentGroup[],
  next: Piece,
): void {
  const line = previous ? previous.lastLine : 0
  const level = next.closes ? next.innerLevel : next.breakLevel
  const gap: Gap = {
    page,
    original,
    previous,
    next,
    last: null,
    line,
    startLine: line,
    breaks: next.breaks,
    level,
    isInside: next.closes,
    column: null,
  }
  for (const group of groups) {
    const lines = isDocComment(gap, group) ? tidyDocComment(group.list) : null
    if (!lines) {
      for (const comment of group.list) place(gap, comment)
      continue
    }
    approach(gap, group.list[0])
    // An empty doc comment gives its place to the token below it.
    if (lines.length === 0) return
    writeDocComment(gap, lines)
    gap.line = original.line(group.end)
  }
  leave(gap)
}

/** Whether the comments are at the margin, directly above a token that is too. */
function isDocComment({ original, next }: Gap, { pos, end }: CommentGroup): boolean {
  if (end + 1 !== next.pos || !original.startsLine(pos)) return false
  return !TAKES_NO_DOC.has(next.first) && !isIdentifier(next.first)
}

function writeDocComment(gap: Gap, lines: readonly string[]): void {
  for (const [index, text] of lines.entries()) {
    if (index > 0) gap.page.endRows(1, true)
    writeComment(gap.page, text, gap.level, true)
    gap.last = text
  }
}

function place(gap: Gap, comment: Comment): void {
  const line = gap.original.line(comment.pos)
  approach(gap, comment)
  // A comment that follows code is indented as that code is.
  const followsCode = gap.last === null && gap.isInside && line === gap.line
  const level = followsCode ? gap.next.codeLevel : gap.level
  writeComment(gap.page, comment.text, level, gap.original.startsLine(comment.pos))
  gap.last = comment.text
  gap.startLine = line
  gap.line = isLineComment(comment.text) ? line : line + countLineBreaks(comment.text)
}

/** Writes the white space before a comment. */
function approach(gap: Gap, comment: Comment): void {
  if (!gap.previous && gap.last === null) return
  const line = gap.original.line(comment.pos)
  if (line === gap.line && !isLineComment(gap.last)) approachOnLine(gap, line)
  else if (wouldEndStatement(gap.previous, gap.next)) gap.page.write(' ', gap.level)
  else approachBelow(gap, comment, line)
}

function approachOnLine({ page, previous, next, last, level }: Gap, line: number): void {
  if (last === null && next.cells > 0 && !next.closesBeforeCells) {
    // Cells that would only have led to the next token are dropped, and leave not even a space.
    if (next.breaks === 0 && !next.closes) return
    // In the last row of a raw string, empty cells take room if code follows the string.
    const areFirm = page.isAfterVerbatim && !previous?.last.includes('\n')
    for (let count = 0; count < next.cells; count++) page.endCell(areFirm)
  } else if (line === next.line) {
    page.write(' ', level)
  } else {
    page.endCell(true)
  }
}

function approachBelow(gap: Gap, comment: Comment, line: number): void {
  const { next } = gap
  // Between two cases, a comment belongs to the one whose column it is in.
  if (gap.isInside && next.first !== '}' && next.first !== '' && isInNextColumn(gap, comment)) {
    gap.isInside = false
    gap.level = next.breakLevel
  }
  let breaks = Math.max(line - gap.line, 0)
  // The first comment on a line of its own takes one of the layout's line breaks.
  if (!gap.isInside && gap.breaks === next.breaks && gap.breaks > 0) {
    gap.breaks--
    // At the top level, an empty line comes between code and the comments below it.
    if (gap.level === 0 && gap.last === null) breaks++
  }
  if (breaks === 0 && isLineComment(gap.last)) breaks = 1
  if (breaks > 0) gap.page.endRows(Math.min(breaks, MAX_BREAKS), true)
}

function isInNextColumn(gap: Gap, comment: Comment): boolean {
  gap.column ??= gap.original.lines.columnAt(gap.next.pos)
  return gap.original.lines.columnAt(comment.pos) === gap.column
}

/** Writes the white space between the last comment and the next token. */
function leave(gap: Gap): void {
  const { page, previous, next, last } = gap
  let needsBreak = isLineComment(last) || next.first === '' || (next.first === '}' && next.cling < Cling.InlineBrace)
  if (gap.startLine === next.line && !needsBreak && takesSpace(previous, next)) {
    if (gap.breaks > 0 && next.cling === Cling.None) needsBreak = true
    else page.write(' ', gap.level)
  }
  const written = wouldEndStatement(previous, next) || next.first === '' ? 0 : next.line - gap.line
  const breaks = Math.max(needsBreak ? 1 : 0, Math.min(written, MAX_BREAKS))
  // If a comment took the layout's line break, the table ended there.
  const endsTable = next.endsTable && (gap.breaks === next.breaks || next.first === '}')
  if (breaks > 1 && needsBreak && !endsTable) page.endRowAndIndentedBlank(next.level)
  else if (breaks > 0) page.endRows(breaks, endsTable)
}

/** `f(a /* … *\/)`, but `f( /* … *\/ )`. */
function takesSpace(previous: Piece | null, { first, cling }: Piece): boolean {
  if (first === ')') return previous?.last === '('
  if (first === ']') return previous?.last === '['
  return first !== ',' && cling !== Cling.TightBrace
}

function isLineComment(text: string | null): boolean {
  return text?.[1] === '/'
}
