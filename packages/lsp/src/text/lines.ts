import { ErrorCodes, type Position, type Range, ResponseError } from 'vscode-languageserver'

/** What the columns of a position count. */
export type Encoding = 'utf-8' | 'utf-16' | 'utf-32'

export interface Span {
  readonly pos: number
  readonly end: number
}

/** The client lists them in the order of its preference. */
export function chooseEncoding(offered: readonly string[] = []): Encoding {
  return offered.find((name) => name === 'utf-8' || name === 'utf-16' || name === 'utf-32') ?? 'utf-16'
}

/** Translates between the offsets of a text and the protocol's positions. What lies outside is moved to the nearest end. */
export class Lines {
  private readonly starts: number[]

  /** @param origin Where the first line starts, which is after a byte-order mark that the editor does not show. */
  constructor(
    private readonly text: string,
    private readonly encoding: Encoding,
    origin = 0,
  ) {
    this.starts = [origin]
    for (const ending = /\r\n?|\n/g; ending.test(text); ) this.starts.push(ending.lastIndex)
  }

  offsetAt(position: Position): number {
    const { line, character } = position ?? {}
    if (![line, character].every((count) => Number.isInteger(count) && count >= 0))
      throw new ResponseError(ErrorCodes.InvalidParams, `${JSON.stringify(position)} is not a position`)
    if (line >= this.starts.length) return this.text.length
    let offset = this.starts[line]
    const end = this.endOf(line)
    if (this.encoding === 'utf-16') return Math.min(offset + character, end)
    for (let column = 0; offset < end; ) {
      const codePoint = this.text.codePointAt(offset) as number
      column += this.widthOf(codePoint)
      if (column > character) break
      offset += codePoint > 0xffff ? 2 : 1
    }
    return offset
  }

  positionAt(offset: number): Position {
    const line = this.lineOf(offset)
    const start = this.starts[line]
    const end = Math.max(start, Math.min(offset, this.endOf(line)))
    if (this.encoding === 'utf-16') return { line, character: end - start }
    let character = 0
    for (const symbol of this.text.slice(start, end)) character += this.widthOf(symbol.codePointAt(0) as number)
    return { line, character }
  }

  rangeOf({ pos, end }: Span): Range {
    return { start: this.positionAt(pos), end: this.positionAt(end) }
  }

  spanOf(range: Range): Span {
    const offsets = [this.offsetAt(range?.start), this.offsetAt(range?.end)]
    return { pos: Math.min(...offsets), end: Math.max(...offsets) }
  }

  private lineOf(offset: number): number {
    let low = 0
    for (let high = this.starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1
      if (this.starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return low
  }

  /** Before the line's ending. */
  private endOf(line: number): number {
    if (line + 1 === this.starts.length) return this.text.length
    const next = this.starts[line + 1]
    return this.text.startsWith('\r\n', next - 2) ? next - 2 : next - 1
  }

  private widthOf(codePoint: number): number {
    if (this.encoding === 'utf-32' || codePoint < 0x80) return 1
    // A lone surrogate stands for a byte that is not UTF-8.
    if (codePoint >= 0xd800 && codePoint < 0xe000) return 1
    return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4
  }
}
