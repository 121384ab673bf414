import type { ParseError } from '../ast'
import type { LineTable } from '../source/line-table'
import type { Token } from '../token'

/** The scanner keeps its one current token in these fields, so it allocates nothing for a token. */
export interface Scanner {
  readonly text: string
  token: Token
  /** Where the current token starts. */
  pos: number
  /** Where scanning resumes: the end of the current token. */
  offset: number
  /** The current token's text, if it is an identifier. */
  name: string
  /** Whether a newline here ends a statement. */
  insertSemicolon: boolean
  /** The first newline in the comment just scanned, if it stands for a semicolon; else `NO_POS`. */
  pendingSemicolon: number
  /** The offset of the next character that is illegal everywhere; past the end if there is none. */
  nextForbidden: number
  tokenCount: number
  /** Identifiers seen lately, by hash. Its length is a power of two. */
  readonly names: string[]
  readonly lines: LineTable
  readonly errors: ParseError[]
}
