// Consuming tokens, and finding a place to go on from after an error.

import type { CommentGroup } from '../ast'
import { atImplicitSemicolon, scan } from '../scanner/scan'
import { Token, tokenText } from '../token'
import { consumeComments } from './comments'
import { expected, syntaxError } from './errors'
import type { Parser } from './state'

/** Moves to the next token that is not a comment, and returns the position of the one it leaves. */
export function advance(parser: Parser): number {
  const { pos } = parser
  parser.leadComment = null
  parser.lineComment = null
  scan(parser)
  if (parser.token === Token.Comment) consumeComments(parser, pos)
  return pos
}

/** Whether the current token is the given one. Unlike a comparison, it leaves no stale narrowing behind. */
export function at(parser: Parser, token: Token): boolean {
  return parser.token === token
}

/** Whether a list that ends with `closing` has more to parse. */
export function before(parser: Parser, closing: Token): boolean {
  return parser.token !== closing && parser.token !== Token.EOF
}

/** Consumes the current token if it is the given one. */
export function accept(parser: Parser, token: Token): boolean {
  if (parser.token !== token) return false
  advance(parser)
  return true
}

/** Consumes the current token, which should be the given one, and returns its position. */
export function expect(parser: Parser, token: Token): number {
  if (parser.token !== token) expected(parser, `'${tokenText(token)}'`)
  return advance(parser)
}

/** Like `expect`, for the bracket that ends a comma-separated list, where a newline means a missing comma. */
export function expectClosing(parser: Parser, closing: Token, list: string): number {
  if (parser.token !== closing && atImplicitSemicolon(parser)) {
    syntaxError(parser, parser.pos, `missing ',' before newline in ${list}`)
    advance(parser)
  }
  return expect(parser, closing)
}

/** Consumes the comma after an element, or whatever is in its place. False at the end of the list. */
export function continueList(parser: Parser, closing: Token, list: string): boolean {
  if (parser.token === closing) return false
  if (parser.token !== Token.Comma) {
    syntaxError(parser, parser.pos, `missing ','${atImplicitSemicolon(parser) ? ' before newline' : ''} in ${list}`)
  }
  advance(parser)
  return true
}

/** Consumes the semicolon that ends a statement, spec or field, and returns the comment that ends its line. */
export function expectSemicolon(parser: Parser): CommentGroup | null {
  const { token, lineComment } = parser
  if (token === Token.Semicolon) {
    const implicit = atImplicitSemicolon(parser)
    advance(parser)
    return implicit ? lineComment : parser.lineComment
  }
  if (token === Token.RightParen || token === Token.RightBrace) return null
  expected(parser, "';'")
  if (token === Token.Comma) {
    advance(parser)
    return lineComment
  }
  skipTo(parser, STATEMENT_START)
  return null
}

export const DECLARATION_START: ReadonlySet<Token> = new Set([Token.Import, Token.Const, Token.Type, Token.Var])

export const STATEMENT_START: ReadonlySet<Token> = new Set([
  Token.Const,
  Token.Type,
  Token.Var,
  Token.If,
  Token.For,
  Token.Switch,
  Token.Select,
  Token.Go,
  Token.Defer,
  Token.Return,
  Token.Break,
  Token.Continue,
  Token.Goto,
  Token.Fallthrough,
])

export const EXPRESSION_END: ReadonlySet<Token> = new Set([
  Token.Comma,
  Token.Colon,
  Token.Semicolon,
  Token.RightParen,
  Token.RightBracket,
  Token.RightBrace,
])

/** Several rules may each stop at one token as they fail. After this many it is skipped, which ensures progress. */
const MAX_RECOVERY_REPEATS = 10

/** Skips tokens until one of the given kind. */
export function skipTo(parser: Parser, stops: ReadonlySet<Token>): void {
  for (; parser.token !== Token.EOF; advance(parser)) {
    if (!stops.has(parser.token)) continue
    if (parser.pos > parser.recoveryPos) {
      parser.recoveryPos = parser.pos
      parser.recoveryRepeats = 0
      return
    }
    if (parser.recoveryRepeats++ < MAX_RECOVERY_REPEATS) return
  }
}
