import { type CommentGroup, type ImportSpec, NO_POS } from '../ast'
import { findForbidden } from '../scanner/errors'
import type { Scanner } from '../scanner/state'
import { createNameCache } from '../scanner/words'
import { LineTable } from '../source/line-table'
import { Token } from '../token'

/** Options of `parseFile`. */
export interface ParseOptions {
  /** Whether to make comment nodes. The default is true. `goVersion` and line directives work either way. */
  comments?: boolean
  /** Stop after the import declarations. */
  importsOnly?: boolean
  /** Give each function declaration an empty body with the right span. Errors in the bodies mostly go unseen. */
  skipFunctionBodies?: boolean
  /** @internal Parse a function's statements each time that they are read. It needs `comments: false`. */
  deferFunctionBodies?: boolean
  /** @internal Keep a function's parameters and results only once they are read. It needs `comments: false`. */
  deferSignatures?: boolean
  /** @internal From `createNameCache`, so that the files of a package share their identifiers. */
  nameCache?: string[]
  /** Leave out the elements of composite literals in package-level variables, unless an array's length depends on them. */
  skipVariableElements?: boolean
  /** Report errors that share a line, and go on after ten, like go/parser's `AllErrors`. */
  allErrors?: boolean
  /** The language experiments that are on. Only `tuples` has syntax; other names are ignored. */
  experiments?: readonly string[]
}

/** All the state of one parse. It extends the scanner's, so the current token is one read away. */
export interface Parser extends Scanner {
  readonly keepComments: boolean
  readonly skipFunctionBodies: boolean
  readonly deferFunctionBodies: boolean
  readonly deferSignatures: boolean
  readonly skipVariableElements: boolean
  /** Whether the elements of composite literals are being left out here. */
  skipsElements: boolean
  readonly allErrors: boolean
  readonly tuples: boolean
  readonly comments: CommentGroup[]
  readonly imports: ImportSpec[]
  /** The comments that end on the line before the current token. */
  leadComment: CommentGroup | null
  /** The comments that end the line of the previous token. */
  lineComment: CommentGroup | null
  goVersion: string
  /** Whether this is directly in the header of an `if`, `for` or `switch`, where `T {` starts no composite literal. */
  inHeader: boolean
  /** Whether only a value can stand here, so that `=` is a mistyped `==`. */
  inValue: boolean
  depth: number
  /** Where error recovery last stopped, and how often it has stopped there again. */
  recoveryPos: number
  recoveryRepeats: number
}

export function createParser(fileName: string, text: string, options: ParseOptions): Parser {
  return {
    text,
    token: Token.Illegal,
    pos: NO_POS,
    offset: 0,
    name: '',
    insertSemicolon: false,
    pendingSemicolon: NO_POS,
    nextForbidden: findForbidden(text, 0),
    tokenCount: 0,
    names: options.nameCache ?? createNameCache(options.importsOnly ? 0 : text.length),
    lines: new LineTable(fileName, text),
    errors: [],
    keepComments: options.comments ?? true,
    skipFunctionBodies: options.skipFunctionBodies ?? false,
    deferFunctionBodies: options.deferFunctionBodies ?? false,
    deferSignatures: options.deferSignatures ?? false,
    skipVariableElements: options.skipVariableElements ?? false,
    skipsElements: false,
    allErrors: options.allErrors ?? false,
    tuples: options.experiments?.includes('tuples') ?? false,
    comments: [],
    imports: [],
    leadComment: null,
    lineComment: null,
    goVersion: '',
    inHeader: false,
    inValue: false,
    depth: 0,
    recoveryPos: NO_POS,
    recoveryRepeats: 0,
  }
}
