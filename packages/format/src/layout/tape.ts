import { type CommentGroup, NO_POS, type Node } from '@gotc/syntax'
import { NO_LINE, type Original } from '../source/original'
import { byteLength, countLineBreaks } from '../source/widths'
import { Cling, emptyPiece, type Piece } from './piece'

/** What a line break adds to the tape's width. No line is this wide, so a width also tells whether there was one. */
export const TALL = 1_000_001

/** At most one empty line is kept. */
export const MAX_BREAKS = 2

/**
 * The tokens of the output, in order, and the white space between them. It holds no comments.
 *
 * The layout never predicts how wide something will be. It writes it, reads `width`, and then amends an earlier gap,
 * or it has `measure` write it on trial.
 */
export class Tape {
  readonly pieces: Piece[] = []
  /** The piece whose gap is being described. */
  next: Piece = emptyPiece()
  /** The bytes written so far. */
  width = 0
  /** The line of the original on which the last token ended. */
  line = NO_LINE
  /** Given to each piece. */
  cling = Cling.None
  /** Where the comments that nodes hold belong: docs before a piece, and line comments after the one before it. */
  readonly docs = new Map<Piece, CommentGroup>()
  readonly lineComments = new Map<Piece, CommentGroup>()
  /** Whether what is written will be taken back. A trial pays no heed to comments. */
  private isTrial = false
  private readonly measured = new Map<Node, number>()
  /** What `width` was at the margin of the current row. */
  private rowStart = 0
  private pos = 0
  private level = 0

  constructor(readonly original: Original) {}

  /** The bytes in the current row, a tab counting as one. */
  get column(): number {
    return this.width - this.rowStart
  }

  write(text: string, pos: number = NO_POS): Piece {
    this.moveTo(pos)
    const piece = this.next
    piece.isPlaced = pos >= 0
    piece.text = text
    piece.pos = this.pos
    piece.line = this.line
    piece.level = this.level
    piece.cling = this.cling
    if (piece.breaks === 0) piece.breakLevel = this.level
    else this.rowStart = this.width - this.level
    this.pieces.push(piece)
    this.next = emptyPiece()
    this.pos += text.length
    this.width += this.original.isAscii ? text.length : byteLength(text)
    return piece
  }

  /** Writes a token that may span lines. */
  writeRaw(text: string, pos: number): void {
    this.write(text, pos)
    const breaks = countLineBreaks(text)
    if (pos >= 0) this.line += breaks
    if (breaks > 0) this.width += TALL
  }

  /** Takes the next token to be at this place of the original. */
  moveTo(pos: number): void {
    if (pos < 0) return
    this.pos = pos
    this.line = this.original.line(pos)
  }

  noteDoc(doc: CommentGroup | null): void {
    if (doc) this.docs.set(this.next, doc)
  }

  noteLineComment(comment: CommentGroup | null): void {
    if (comment) this.lineComments.set(this.next, comment)
  }

  space(): void {
    this.next.spaces++
    this.width++
  }

  endCells(count: number): void {
    this.next.cells += count
    this.next.closesBeforeCells = this.next.closes
    this.width += count
  }

  indent(): void {
    this.level++
  }

  outdent(): void {
    const { next } = this
    if (next.breaks === 0 && !next.closesBeforeCells) {
      next.closes = true
      next.innerLevel = this.level
    }
    this.level--
  }

  /** Ends the line. */
  break(count = 1): void {
    if (this.next.breaks === 0) this.next.breakLevel = this.level
    this.next.breaks += count
    this.width += TALL
  }

  /** Ends the line and the table that it is a row of. */
  breakTable(count = 1): void {
    this.break(count)
    this.next.endsTable = true
  }

  /** The line breaks that the original has between the last token and `pos`, but no fewer than `least`. */
  breaksBefore(pos: number, least = 0): number {
    return Math.max(least, Math.min(this.original.breaksBetween(this.line, pos), MAX_BREAKS))
  }

  hasComments(from: number, to: number): boolean {
    return !this.isTrial && this.original.hasComments(from, to)
  }

  /** The last token, if nothing yet separates it from the next. */
  touching(): string {
    const { spaces, cells, breaks } = this.next
    return spaces + cells + breaks === 0 ? (this.pieces.at(-1)?.text ?? '') : ''
  }

  /** The width of what `write` writes for a node, which is then taken back. Nested trials would multiply, so it is kept. */
  measure(node: Node, write: () => void): number {
    const known = this.measured.get(node)
    if (known !== undefined) return known
    const { next, width, rowStart, line, pos, isTrial } = this
    const { length } = this.pieces
    this.next = emptyPiece()
    this.isTrial = true
    this.space()
    write()
    this.isTrial = isTrial
    const measured = this.width - width - 1
    this.measured.set(node, measured)
    this.pieces.length = length
    this.next = next
    this.width = width
    this.rowStart = rowStart
    this.line = line
    this.pos = pos
    return measured
  }
}

/** Fills a tape. Its last piece is empty, and stands for the end of the text. */
export function layOut(original: Original, write: (tape: Tape) => void): Tape {
  const tape = new Tape(original)
  write(tape)
  tape.break()
  tape.write('', original.text.length).line++
  return tape
}
