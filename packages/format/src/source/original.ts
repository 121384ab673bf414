import { type CommentGroup, LineIndex } from '@gotc/syntax'

/** The line of a token that has no position. */
export const NO_LINE = 0

/** The text that a tree was parsed from. Go's layout keeps much of what its author chose, so every stage asks it. */
export class Original {
  /** Whether each character is one byte and one column wide. */
  readonly isAscii: boolean
  readonly lines: LineIndex
  /** The line that was last asked for. Most questions are about the same one again. */
  private recentLine = NO_LINE
  private recentStart = 0
  private recentEnd = 0

  constructor(
    readonly text: string,
    readonly comments: readonly CommentGroup[],
  ) {
    this.isAscii = !/[\u0080-\uffff]/.test(text)
    this.lines = new LineIndex(text)
  }

  /** From 1. Line directives do not apply. */
  line(pos: number): number {
    if (pos < 0) return NO_LINE
    if (pos < this.recentStart || pos >= this.recentEnd) {
      const isNext = pos >= this.recentEnd && pos < this.lines.lineStart(this.recentLine + 2)
      this.recentLine = isNext ? this.recentLine + 1 : this.lines.lineAt(pos)
      this.recentStart = this.lines.lineStart(this.recentLine)
      this.recentEnd = this.lines.lineStart(this.recentLine + 1)
    }
    return this.recentLine
  }

  startsLine(pos: number): boolean {
    return pos === 0 || this.text[pos - 1] === '\n'
  }

  /** The white space that ends at `pos`. */
  spaceBefore(pos: number): string {
    let start = pos
    while (start > 0 && this.text.charCodeAt(start - 1) <= 0x20) start--
    return this.text.slice(start, pos)
  }

  /** Whether both places are known and on one line. */
  onOneLine(from: number, to: number): boolean {
    return from >= 0 && this.line(from) === this.line(to)
  }

  /** The line breaks between a token that ended at `from` and the one at `pos`. */
  breaksBetween(from: number, pos: number): number {
    return from < 0 ? 0 : -this.line(from) + this.line(pos)
  }

  hasComments(from: number, to: number): boolean {
    const index = this.groupsBefore(from)
    return from >= 0 && index < this.comments.length && this.comments[index].pos < to
  }

  groupsBetween(from: number, to: number): CommentGroup[] {
    return this.comments.slice(this.groupsBefore(from), this.groupsBefore(to))
  }

  protected groupsBefore(pos: number): number {
    return countWhile(this.comments.length, (index) => this.comments[index].pos < pos)
  }
}

/** A binary search for the first index at which `holds` does not. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let low = 0
  let high = length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (holds(middle)) low = middle + 1
    else high = middle
  }
  return low
}
