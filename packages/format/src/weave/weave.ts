// Puts the pieces on the page, and each comment into the gap before the first piece that came after it.

import type { CommentGroup } from '@gotc/syntax'
import { Page } from '../align/page'
import type { Piece } from '../layout/piece'
import type { Original } from '../source/original'
import { fillCommentedGap } from './commented-gap'
import { breaksLine, wouldEndStatement } from './semicolons'

/** The last piece is empty, and stands for the end of the text. */
export function weave(pieces: readonly Piece[], original: Original, margin = 0): string {
  const page = new Page(margin, original.isAscii)
  const { comments } = original
  let woven = 0
  let previous: Piece | null = null
  for (const piece of pieces) {
    if (piece.previousItem && piece.previousItem.row < page.row) piece.endsTable = true
    const groups: CommentGroup[] | null = woven < comments.length && comments[woven].pos < piece.pos ? [] : null
    if (groups) {
      // A comment that would end the statement too early waits for a later gap.
      const mustStayOnLine = wouldEndStatement(previous, piece)
      for (; woven < comments.length && comments[woven].pos < piece.pos; woven++) {
        if (mustStayOnLine && breaksLine(comments[woven], original)) break
        groups.push(comments[woven])
      }
    }
    if (groups?.length) fillCommentedGap(page, original, previous, groups, piece)
    else if (previous) fillGap(page, piece)
    piece.row = page.row
    if (piece.isTall) page.writeVerbatim(piece.text, piece.level)
    else page.write(piece.text, piece.level)
    previous = piece
  }
  return page.finish()
}

function fillGap(page: Page, { breaks, endsTable, cells, spaces, level }: Piece): void {
  if (breaks > 0) {
    page.endRows(breaks, endsTable)
    return
  }
  for (let count = 0; count < cells; count++) page.endCell(false)
  if (spaces > 0) page.write(spaces === 1 ? ' ' : ' '.repeat(spaces), level)
}
