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
  }
  for (const group of groups) {
    const lines = isDocComment(gap, group) ? tidyDocComment(group.list) : null
    if (lines) placeDocComment(gap, group, lines)
    else for (const comment of group.list) place(gap, comment)
  }
  leave(gap)
}

/** Whether the comments are at the margin, directly above a token that is too. */
function isDocComment({ original, next }: Gap, { pos, end }: CommentGroup): boolean {
  if (end + 1 !== next.pos || !original.startsLine(pos)) return false
  return !TAKES_NO_DOC.has(next.first) && !isIdentifier(next.first)
}

function placeDocComment(gap: Gap, { list, end }: CommentGroup, lines: readonly string[]): void {
  for (const [index, text] of lines.entries()) {
    if (index === 0) approach(gap, list[0])
    else gap.page.endRows(1, true)
    writeComment(gap.page, text, gap.level, true)
    gap.last = text
  }
  if (lines.length > 0) gap.line = gap.original.line(end)
}

function place(gap: Gap, comment: Comment): void {
  approach(gap, comment)
  // A comment that follows code is indented as that code is.
  const followsCode = gap.last === null && gap.isInside && gap.original.line(comment.pos) === gap.line
  const level = followsCode ? gap.next.codeLevel : gap.level
  writeComment(gap.page, comment.text, level, gap.original.startsLine(comment.pos))
  gap.last = comment.text
  gap.startLine = gap.original.line(comment.pos)
  gap.line = gap.startLine + countLineBreaks(comment.text)
}

/** Writes the white space before a comment. */
function approach(gap: Gap, comment: Comment): void {
  if (!gap.previous && gap.last === null) return
  const line = gap.original.line(comment.pos)
  if (line === gap.line && !isLineComment(gap.last)) approachOnLine(gap, line)
  else approachBelow(gap, comment, line)
}

function approachOnLine({ page, next, last, level }: Gap, line: number): void {
  if (last === null && next.cells > 0 && !next.closesBeforeCells) {
    // Cells that would only have led to the next token are dropped, and leave not even a space.
    if (next.breaks > 0 || next.closes) for (let count = 0; count < next.cells; count++) page.endCell(false)
  } else if (line === next.line) {
    page.write(' ', level)
  } else {
    page.endCell(true)
  }
}

function approachBelow(gap: Gap, comment: Comment, line: number): void {
  const { original, next } = gap
  // Between two cases, a comment belongs to the one whose column it is in.
  if (gap.isInside && next.first !== '}' && next.first !== '' && original.inOneColumn(comment.pos, next.pos)) {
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

/** Writes the white space between the last comment and the next token. */
function leave(gap: Gap): void {
  const { page, previous, next, last } = gap
  if (last === null) {
    if (previous) page.endRows(next.breaks, next.endsTable)
    return
  }
  let needsBreak = isLineComment(last) || next.first === '' || (next.first === '}' && next.cling < Cling.InlineBrace)
  if (gap.startLine === next.line && !needsBreak && takesSpace(previous, next)) {
    if (gap.breaks > 0 && next.cling === Cling.None) needsBreak = true
    else page.write(' ', gap.level)
  }
  const written = wouldEndStatement(previous, next) || next.first === '' ? 0 : next.line - gap.line
  const breaks = Math.max(needsBreak ? 1 : 0, Math.min(written, MAX_BREAKS))
  // If a comment took the layout's line break, the table ended there.
  if (breaks > 0) page.endRows(breaks, next.endsTable && (gap.breaks === next.breaks || next.first === '}'))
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
