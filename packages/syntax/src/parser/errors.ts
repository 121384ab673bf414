import { MAX_NESTING_DEPTH } from '../limits'
import { exceeded, GiveUp, recordError } from '../scanner/errors'
import { atImplicitSemicolon } from '../scanner/scan'
import { isLiteral, Token, tokenText } from '../token'
import type { Parser } from './state'

/** Go gives up on a file at the first error of the grammar that it meets after this many. */
export const TOLERATED_ERRORS = 10

/** Reports an error, unless its line has just had one: it would most likely be a consequence. */
export function syntaxError(parser: Parser, pos: number, message: string): void {
  const { errors, lines } = parser
  const previous = errors.at(-1)
  if (previous && !parser.allErrors) {
    if (lines.position(previous.pos, true).line === lines.position(pos, true).line) return
    if (errors.length > TOLERATED_ERRORS) throw new GiveUp()
  }
  recordError(parser, pos, message)
}

/** Reports that `what` should be at `pos`, and names the current token if that is where it is. */
export function expected(parser: Parser, what: string, pos: number = parser.pos): void {
  syntaxError(parser, pos, pos === parser.pos ? `expected ${what}, found ${describeToken(parser)}` : `expected ${what}`)
}

function describeToken(parser: Parser): string {
  if (atImplicitSemicolon(parser)) return 'newline'
  return isLiteral(parser.token) ? literalText(parser) : `'${tokenText(parser.token)}'`
}

/** The text of the current identifier or literal. */
export function literalText(parser: Parser): string {
  const text = parser.text.slice(parser.pos, parser.offset)
  return parser.token === Token.String && text[0] === '`' ? text.replaceAll('\r', '') : text
}

/** Enters a nested construct. The caller lowers `depth` again when it leaves. */
export function nest(parser: Parser): void {
  if (++parser.depth > MAX_NESTING_DEPTH) exceeded(parser, 'nesting depth', MAX_NESTING_DEPTH)
}
