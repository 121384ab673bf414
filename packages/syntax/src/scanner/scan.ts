import { NO_POS } from '../ast'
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
import { lexicalError, reportForbidden } from './errors'
import { scanNumber } from './numbers'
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

/** For each ASCII character, the token that it is whatever follows it; else `Illegal`. */
const PUNCTUATION = new Uint8Array(Char.FirstNonAscii)
PUNCTUATION[Char.LeftParen] = Token.LeftParen
PUNCTUATION[Char.RightParen] = Token.RightParen
PUNCTUATION[Char.LeftBracket] = Token.LeftBracket
PUNCTUATION[Char.RightBracket] = Token.RightBracket
PUNCTUATION[Char.LeftBrace] = Token.LeftBrace
PUNCTUATION[Char.RightBrace] = Token.RightBrace
PUNCTUATION[Char.Comma] = Token.Comma
PUNCTUATION[Char.Semicolon] = Token.Semicolon
PUNCTUATION[Char.Tilde] = Token.Tilde
// A newline is only ever scanned where it ends a statement.
PUNCTUATION[Char.Newline] = Token.Semicolon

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

/** Moves to the next token, which may be a comment. */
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

  let token: Token
  if (code === Char.EndOfText) {
    scanner.offset = start
    token = insertSemicolon ? Token.Semicolon : Token.EOF
  } else if (code >= Char.FirstNonAscii) {
    token = isUnicodeLetter(characterAt(text, start)) ? scanWord(scanner, start) : scanIllegal(scanner, start)
  } else if (IS_WORD_CHARACTER[code] === 1) {
    token = code <= Char.Nine ? scanNumber(scanner, start) : scanWord(scanner, start)
  } else {
    scanner.offset = start + 1
    token = PUNCTUATION[code]
    if (token === Token.Illegal) token = scanSymbol(scanner, start, code)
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

/** Scans a token whose first character, already consumed, does not settle what it is. */
function scanSymbol(scanner: Scanner, start: number, code: number): Token {
  const next = codeAt(scanner.text, start + 1)
  switch (code) {
    case Char.Period:
      if (isDecimalDigit(next)) return scanNumber(scanner, start)
      if (next !== Char.Period || codeAt(scanner.text, start + 2) !== Char.Period) return Token.Period
      scanner.offset = start + 3
      return Token.Ellipsis
    case Char.Slash:
      if (next === Char.Slash || next === Char.Asterisk) return scanComment(scanner, start)
      return unlessEquals(scanner, Token.Divide, Token.DivideAssign)
    case Char.DoubleQuote:
      return scanString(scanner, start)
    case Char.SingleQuote:
      return scanRune(scanner, start)
    case Char.Backquote:
      return scanRawString(scanner, start)
    case Char.Colon:
      return unlessEquals(scanner, Token.Colon, Token.Define)
    case Char.Equals:
      return unlessEquals(scanner, Token.Assign, Token.Equal)
    case Char.Exclamation:
      return unlessEquals(scanner, Token.Not, Token.NotEqual)
    case Char.Asterisk:
      return unlessEquals(scanner, Token.Multiply, Token.MultiplyAssign)
    case Char.Percent:
      return unlessEquals(scanner, Token.Remainder, Token.RemainderAssign)
    case Char.Caret:
      return unlessEquals(scanner, Token.Xor, Token.XorAssign)
    case Char.Plus:
      return accept(scanner, Char.Plus) ? Token.Increment : unlessEquals(scanner, Token.Add, Token.AddAssign)
    case Char.Minus:
      return accept(scanner, Char.Minus) ? Token.Decrement : unlessEquals(scanner, Token.Subtract, Token.SubtractAssign)
    case Char.Bar:
      return accept(scanner, Char.Bar) ? Token.LogicalOr : unlessEquals(scanner, Token.Or, Token.OrAssign)
    case Char.Ampersand:
      if (accept(scanner, Char.Caret)) return unlessEquals(scanner, Token.AndNot, Token.AndNotAssign)
      return accept(scanner, Char.Ampersand) ? Token.LogicalAnd : unlessEquals(scanner, Token.And, Token.AndAssign)
    case Char.Less:
      if (accept(scanner, Char.Less)) return unlessEquals(scanner, Token.ShiftLeft, Token.ShiftLeftAssign)
      return accept(scanner, Char.Minus) ? Token.Arrow : unlessEquals(scanner, Token.Less, Token.LessEqual)
    case Char.Greater:
      if (accept(scanner, Char.Greater)) return unlessEquals(scanner, Token.ShiftRight, Token.ShiftRightAssign)
      return unlessEquals(scanner, Token.Greater, Token.GreaterEqual)
    default:
      return scanIllegal(scanner, start)
  }
}

function accept(scanner: Scanner, code: Char): boolean {
  if (codeAt(scanner.text, scanner.offset) !== code) return false
  scanner.offset++
  return true
}

function unlessEquals(scanner: Scanner, plain: Token, withEquals: Token): Token {
  return accept(scanner, Char.Equals) ? withEquals : plain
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
