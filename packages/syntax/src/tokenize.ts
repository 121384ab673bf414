import type { ParseError, Position, PositionOptions } from './ast'
import { createParser } from './parser/state'
import { Char } from './scanner/characters'
import { GiveUp } from './scanner/errors'
import { atImplicitSemicolon, scan, startScanning } from './scanner/scan'
import type { Scanner as State } from './scanner/state'
import { Token } from './token'

/** Options of `Scanner`. */
export interface ScanOptions {
  /** Used in positions, and as the base of relative paths in line directives. */
  fileName?: string
  /** Whether comments are tokens. The default is true. */
  comments?: boolean
}

/** One token of a text. */
export interface ScannedToken {
  token: Token
  pos: number
  /** The same as `pos` for a semicolon that the source does not spell out. */
  end: number
  /** Its source: the text from `pos` to `end`. */
  text: string
}

/**
 * Splits Go into tokens, with the semicolons that line ends stand for. It never throws. Iterate over it for an object
 * a token, or call `next` and read its fields, which allocates nothing.
 */
export class Scanner {
  readonly #state: State
  readonly #comments: boolean
  #hasGivenUp = false

  constructor(source: string, { fileName = '', comments = true }: ScanOptions = {}) {
    // With the parser's state, `scan` meets one shape of object and stays fast.
    this.#state = createParser(fileName, source, {})
    this.#comments = comments
    startScanning(this.#state)
  }

  /** Moves to the next token, and gives it. At the end, or past a limit, that is `Token.EOF` for ever. */
  next(): Token {
    const state = this.#state
    if (this.#hasGivenUp) return Token.EOF
    try {
      do scan(state)
      while (state.token === Token.Comment && !this.#comments)
    } catch (error) {
      if (!(error instanceof GiveUp)) throw error
      this.#hasGivenUp = true
      state.token = Token.EOF
      state.offset = state.pos
    }
    return state.token
  }

  get token(): Token {
    return this.#state.token
  }

  /** Where the current token starts. */
  get pos(): number {
    return this.#state.pos
  }

  /** Where the current token ends. */
  get end(): number {
    const { token, pos, offset, text } = this.#state
    if (atImplicitSemicolon(this.#state)) return pos
    return token === Token.Comment && text.charCodeAt(offset - 1) === Char.CarriageReturn ? offset - 1 : offset
  }

  /** The source of the current token. */
  get text(): string {
    return this.#state.text.slice(this.pos, this.end)
  }

  /** The lexical errors so far, with Go's texts. */
  get errors(): readonly ParseError[] {
    return this.#state.errors
  }

  /** The file, line and column of an offset, under the line directives that have been scanned. */
  position(offset: number, options?: PositionOptions): Position {
    return this.#state.lines.position(offset, options?.adjusted ?? true)
  }

  /** The remaining tokens, without `Token.EOF`. */
  *[Symbol.iterator](): IterableIterator<ScannedToken> {
    while (this.next() !== Token.EOF) yield { token: this.token, pos: this.pos, end: this.end, text: this.text }
  }
}

/** Whether a text is one identifier by Go's tables of letters and digits. A keyword is none. */
export function isIdentifier(text: string): boolean {
  const scanner = new Scanner(text)
  return scanner.next() === Token.Ident && scanner.pos === 0 && scanner.end === text.length
}
