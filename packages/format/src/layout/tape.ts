import { type CommentGroup, NO_POS, type Node } from '@gotc/syntax'
import type { Original } from '../source/original'
import { byteLength, countLineBreaks } from '../source/widths'
import { Cling, emptyPiece, type Piece } from './piece'

/** The width of what takes several lines. gofmt also takes any line this wide for several. */
export const TALL = 1_000_001

const BACKQUOTE = 0x60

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
  /** Given to each piece. */
  cling = Cling.None
  /** Where the comments that nodes hold belong: docs before a piece, and line comments after the one before it. */
  readonly docs = new Map<Piece, CommentGroup>()
  readonly lineComments = new Map<Piece, CommentGroup>()
  private readonly isAscii: boolean
  private readonly measured = new Map<Node, number>()
  /** Whether what is written will be taken back. A trial pays no heed to comments. */
  private isTrial = false
  private level = 0
  /** What `width` was after the last line break, which counts as a byte. */
  private brokenAt = 0
  /** What `width` was at the margin of the current row. */
  private rowStart = 0
  /** Where in the original the next token is taken to be, and the last place there that is no guess. */
  private pos = 0
  private anchor: number = NO_POS
  private lastToken = ''
  private lastAnchor: number = NO_POS
  /** The text of the last piece so far. */
  private run = ''
  /** The first group of comments that may yet come into this row. Tokens up to it need no pieces of their own. */
  private nextGroup = 0
  private joinsUpTo: number = NO_POS

  /** @param isEdited Whether comments will have to be moved to their tokens, so that each token must be a piece. */
  constructor(
    readonly original: Original,
    private readonly isEdited: boolean,
  ) {
    this.isAscii = original.isAscii && !isEdited
  }

  /** The bytes in the current row, a tab counting as one. */
  get column(): number {
    return this.width - this.rowStart
  }

  /** The width of what was written since `width` was `start`. */
  widthSince(start: number): number {
    return this.brokenAt > start ? TALL : this.width - start
  }

  write(token: string, pos: number = NO_POS): void {
    this.moveTo(pos)
    const { next } = this
    if (next.breaks + next.cells > 0 || next.spaces > 1 || this.pos > this.joinsUpTo) {
      this.startPiece(token, pos >= 0)
    } else {
      this.run += next.spaces > 0 ? ` ${token}` : token
      next.spaces = 0
      next.closes = false
    }
    this.lastToken = token
    this.lastAnchor = this.anchor
    this.pos += token.length
    this.width += this.isAscii ? token.length : byteLength(token)
  }

  /** Writes a token that may span lines. */
  writeRaw(token: string, pos: number): void {
    const breaks = token.charCodeAt(0) === BACKQUOTE ? countLineBreaks(token) : 0
    if (breaks > 0) this.joinsUpTo = NO_POS
    this.write(token, pos)
    if (breaks === 0) return
    this.pieces[this.pieces.length - 1].isTall = true
    if (pos >= 0) this.anchor = this.original.lines.lineStart(this.original.line(pos) + breaks)
    this.lastAnchor = this.anchor
    this.brokenAt = this.width
  }

  writeBrace(pos: number, cling: Cling): void {
    const outer = this.cling
    this.cling = cling
    this.write('}', pos)
    this.cling = outer
  }

  private startPiece(token: string, isPlaced: boolean): void {
    const piece = this.next
    if (!this.isTrial) {
      this.endPiece()
      if (piece.breaks > 0 && !this.isEdited) this.passComments()
    }
    piece.first = token
    piece.isPlaced = isPlaced
    piece.pos = this.pos
    piece.line = this.original.line(this.anchor)
    piece.level = this.level
    piece.cling = this.cling
    if (piece.breaks === 0) piece.breakLevel = this.level
    else this.rowStart = this.width - this.level
    this.pieces.push(piece)
    this.next = emptyPiece()
    this.run = token
  }

  private endPiece(): void {
    if (this.pieces.length === 0) return
    const piece = this.pieces[this.pieces.length - 1]
    piece.text = this.run
    piece.last = this.lastToken
    piece.lastLine = this.original.line(this.lastAnchor)
  }

  /** Any comment can go into a gap that has a line break, so none before it is left for this row. */
  private passComments(): void {
    const { comments, text } = this.original
    while (this.nextGroup < comments.length && comments[this.nextGroup].pos < this.pos) this.nextGroup++
    this.joinsUpTo = this.nextGroup < comments.length ? comments[this.nextGroup].pos : text.length
  }

  /** Takes the next token to be at this place of the original. */
  moveTo(pos: number): void {
    if (pos < 0) return
    this.pos = pos
    this.anchor = pos
  }

  noteDoc(doc: CommentGroup | null): void {
    if (doc && this.isEdited) this.docs.set(this.next, doc)
  }

  noteLineComment(comment: CommentGroup | null): void {
    if (comment && this.isEdited) this.lineComments.set(this.next, comment)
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
      if (!next.closes) next.codeLevel = this.level
      next.closes = true
      next.innerLevel = this.level
    }
    this.level--
  }

  /** Ends the line. */
  break(count = 1): void {
    if (this.next.breaks === 0) this.next.breakLevel = this.level
    this.next.breaks += count
    this.brokenAt = ++this.width
  }

  /** Ends the line and the table that it is a row of. */
  breakTable(count = 1): void {
    this.break(count)
    this.next.endsTable = true
  }

  /** The line breaks that the original has between the last token and `pos`, but no fewer than `least`. */
  breaksBefore(pos: number, least = 0): number {
    return Math.max(least, Math.min(this.original.breaksBetween(this.anchor, pos), MAX_BREAKS))
  }

  hasComments(from: number, to: number): boolean {
    return !this.isTrial && this.original.hasComments(from, to)
  }

  /** The last token, if nothing yet separates it from the next. */
  touching(): string {
    const { spaces, cells, breaks } = this.next
    return spaces + cells + breaks === 0 ? this.lastToken : ''
  }

  /** The width of what `write` writes for a node, which is then taken back. Nested trials would multiply, so it is kept. */
  measure(node: Node, write: () => void): number {
    const known = this.measured.get(node)
    if (known !== undefined) return known
    const { next, width, brokenAt, rowStart, pos, anchor, lastToken, lastAnchor, run, joinsUpTo, isTrial } = this
    const { length } = this.pieces
    this.next = emptyPiece()
    this.isTrial = true
    this.space()
    write()
    this.isTrial = isTrial
    const measured = this.widthSince(width + 1)
    this.measured.set(node, measured)
    this.pieces.length = length
    this.next = next
    this.width = width
    this.brokenAt = brokenAt
    this.rowStart = rowStart
    this.anchor = anchor
    this.lastToken = lastToken
    this.lastAnchor = lastAnchor
    this.run = run
    this.joinsUpTo = joinsUpTo
    this.pos = pos
    return measured
  }

  /** Adds the last piece, which is empty and stands for the end of the text. */
  end(): void {
    this.break()
    this.write('', this.original.text.length)
    this.pieces[this.pieces.length - 1].line++
  }
}
