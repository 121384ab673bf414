import { countUpTo } from './search'

/**
 * The lines of a text. Lines and columns count from 1, columns in UTF-8 bytes as Go's do, and line directives do not
 * apply. As in an editor, a final newline starts one more line, which is empty.
 */
export class LineIndex {
  readonly #text: string
  readonly #starts: number[] = [0]

  constructor(text: string) {
    this.#text = text
    for (let next = text.indexOf('\n') + 1; next > 0; next = text.indexOf('\n', next) + 1) this.#starts.push(next)
  }

  /** At least 1. */
  get lineCount(): number {
    return this.#starts.length
  }

  /** The line that holds an offset; 0 for `NO_POS`. */
  lineAt(offset: number): number {
    return countUpTo(this.#starts, offset)
  }

  /** The byte column of an offset; 0 for `NO_POS`. It takes time in proportion to the result. */
  columnAt(offset: number): number {
    if (offset < 0) return 0
    const end = Math.min(offset, this.#text.length)
    let column = 1
    for (const character of this.#text.slice(this.lineStart(this.lineAt(end)), end)) column += byteLength(character)
    return column
  }

  /** The offset of a line's first character. Past the last line, it is the end of the text. */
  lineStart(line: number): number {
    return line > this.lineCount ? this.#text.length : this.#starts[Math.max(line, 1) - 1]
  }

  /** The offset of the `\n` or `\r\n` that ends a line, or the end of the text. */
  lineEnd(line: number): number {
    if (line < 1) return 0
    if (line >= this.lineCount) return this.#text.length
    const newline = this.#starts[line] - 1
    return this.#text[newline - 1] === '\r' ? newline - 1 : newline
  }

  /** A line without its line ending; empty if there is no such line. */
  lineText(line: number): string {
    return this.#text.slice(this.lineStart(line), this.lineEnd(line))
  }

  /**
   * The offset of the character that holds a byte column, or `undefined` if there is no such line. A column outside
   * the line stands for its nearer end.
   */
  offsetAt(line: number, column = 1): number | undefined {
    if (!Number.isInteger(line) || line < 1 || line > this.lineCount) return undefined
    let offset = this.lineStart(line)
    let nextColumn = 1
    for (const character of this.lineText(line)) {
      nextColumn += byteLength(character)
      if (nextColumn > column) break
      offset += character.length
    }
    return offset
  }
}

function byteLength(character: string): number {
  if (character.length === 2) return 4
  const code = character.charCodeAt(0)
  // A lone surrogate stands for one invalid byte.
  if (code < 0x80 || (code >= 0xd800 && code <= 0xdfff)) return 1
  return code < 0x800 ? 2 : 3
}
