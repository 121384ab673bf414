import { NO_POS } from '../ast'
import { MAX_TOKENS } from '../limits'
import { Token } from '../token'
import {
  Char,
  characterAt,
  codeAt,
  describeCharacter,
  IS_WORD_CHARACTER,
  isDecimalDigit,
  isUnicodeLetter,
  widthOf,
} from './characters'
import { scanComment } from './comments'
import { exceeded, lexicalError, reportForbidden } from './errors'
import { scanNumber } from './numbers'
import { scanOperator } from './operators'
import type { Scanner } from './state'
import { scanRawString, scanRune, scanString } from './strings'
import { scanWord } from './words'

/** For each token, 1 if a newline after it stands for a semicolon. */
const ENDS_STATEMENT = new Uint8Array(Token.Var + 1)
  .fill(1, Token.Ident, Token.String + 1)
  .fill(1, Token.RightParen, Token.RightBrace + 1)
for (const token of [Token.Increment, Token.Decrement, Token.Break, Token.Continue, Token.Fallthrough, Token.Return]) {
  ENDS_STATEMENT[token] = 1
}

/** The UTF-16 byte-order marks, as `decodeSource` gives them. */
const UTF16_MARKS = ['\udcff\udcfe', '\udcfe\udcff']

/** Prepares to scan from the top of the text. */
export function startScanning(scanner: Scanner): void {
  const { text } = scanner
  if (codeAt(text, 0) === Char.ByteOrderMark) scanner.offset = 1
  if (UTF16_MARKS.includes(text.slice(0, 2))) {
    // One error stands for the whole file, which is then a single illegal token.
    scanner.errors.push({ pos: 0, message: 'illegal UTF-8 encoding (got UTF-16)' })
    scanner.nextForbidden = text.length + 1
  }
}

/**
 * Moves to the next token, which may be a comment. It is one long function on purpose: V8 would inline a shorter one
 * into every rule of the parser, and compile it again for each.
 */
export function scan(scanner: Scanner): void {
  if (scanner.pendingSemicolon !== NO_POS) {
    scanner.token = Token.Semicolon
    scanner.pos = scanner.pendingSemicolon
    scanner.pendingSemicolon = NO_POS
    scanner.insertSemicolon = false
    return
  }

  const { text, insertSemicolon } = scanner
  let start = scanner.offset
  let code: number
  for (; ; start++) {
    code = codeAt(text, start)
    if (code > Char.Space) break
    if (code === Char.Space || code === Char.Tab || code === Char.CarriageReturn) continue
    if (code !== Char.Newline || insertSemicolon) break
  }
  scanner.pos = start
  if (++scanner.tokenCount > MAX_TOKENS) exceeded(scanner, 'number of tokens', MAX_TOKENS)

  let token: Token
  if (code >= Char.FirstNonAscii) {
    token = isUnicodeLetter(characterAt(text, start)) ? scanWord(scanner, start) : scanIllegal(scanner, start)
  } else if (code === Char.EndOfText) {
    scanner.offset = start
    token = insertSemicolon ? Token.Semicolon : Token.EOF
  } else if (IS_WORD_CHARACTER[code] === 1) {
    token = code <= Char.Nine ? scanNumber(scanner, start) : scanWord(scanner, start)
  } else if (code === Char.Newline) {
    scanner.offset = start + 1
    token = Token.Semicolon
  } else if (code === Char.DoubleQuote) {
    token = scanString(scanner, start)
  } else if (code === Char.SingleQuote) {
    token = scanRune(scanner, start)
  } else if (code === Char.Backquote) {
    token = scanRawString(scanner, start)
  } else {
    const next = codeAt(text, start + 1)
    if (code === Char.Slash && (next === Char.Slash || next === Char.Asterisk)) {
      token = scanComment(scanner, start)
    } else if (code === Char.Period && isDecimalDigit(next)) {
      token = scanNumber(scanner, start)
    } else if (code === Char.Period && next === Char.Period && codeAt(text, start + 2) === Char.Period) {
      scanner.offset = start + 3
      token = Token.Ellipsis
    } else {
      token = scanOperator(scanner, start)
      if (token === Token.Illegal) scanIllegal(scanner, start)
    }
  }
  scanner.token = token
  // Comments and illegal characters do not affect what the next newline means.
  if (token !== Token.Comment && token !== Token.Illegal) scanner.insertSemicolon = ENDS_STATEMENT[token] === 1
  if (scanner.offset >= scanner.nextForbidden) reportForbidden(scanner)
}

/** Whether the current token is a semicolon that the source does not spell out. */
export function atImplicitSemicolon(scanner: Scanner): boolean {
  return scanner.token === Token.Semicolon && codeAt(scanner.text, scanner.pos) !== Char.Semicolon
}

function scanIllegal(scanner: Scanner, start: number): Token {
  const { text } = scanner
  const character = characterAt(text, start)
  const isUtf16 = start === 0 && UTF16_MARKS.includes(text.slice(0, 2))
  scanner.offset = isUtf16 ? text.length : start + widthOf(character)
  if (text[start] === '“' || text[start] === '”') {
    lexicalError(scanner, start, `curly quotation mark '${text[start]}' (use neutral '"')`)
  } else if (character !== Char.ByteOrderMark) {
    lexicalError(scanner, start, `illegal character ${describeCharacter(character)}`)
  }
  return Token.Illegal
}
