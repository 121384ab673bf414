import { Token } from '../token'
import { Char, characterAt, codeAt, describeCharacter, digitValue, isSurrogate, widthOf } from './characters'
import { lexicalError } from './errors'
import type { Scanner } from './state'

const MAX_CODE_POINT = 0x10ffff
const ESCAPE_NOT_TERMINATED = 'escape sequence not terminated'

export function scanString(scanner: Scanner, start: number): Token {
  const { text } = scanner
  let offset = start + 1
  for (;;) {
    const code = codeAt(text, offset)
    if (code === Char.DoubleQuote) {
      scanner.offset = offset + 1
      return Token.String
    }
    if (code === Char.Backslash) {
      scanEscape(scanner, offset + 1, '"')
      offset = scanner.offset
    } else if (code === Char.Newline || code === Char.EndOfText) {
      scanner.offset = offset
      lexicalError(scanner, start, 'string literal not terminated')
      return Token.String
    } else {
      offset++
    }
  }
}

export function scanRawString(scanner: Scanner, start: number): Token {
  const closing = scanner.text.indexOf('`', start + 1)
  scanner.offset = closing < 0 ? scanner.text.length : closing + 1
  if (closing < 0) lexicalError(scanner, start, 'raw string literal not terminated')
  return Token.String
}

export function scanRune(scanner: Scanner, start: number): Token {
  let escapesValid = true
  scanner.offset = start + 1
  for (let count = 0; ; count++) {
    const character = characterAt(scanner.text, scanner.offset)
    if (character === Char.Newline || character === Char.EndOfText) {
      if (escapesValid) lexicalError(scanner, start, 'rune literal not terminated')
      return Token.Char
    }
    scanner.offset += widthOf(character)
    if (character === Char.SingleQuote) {
      if (escapesValid && count !== 1) lexicalError(scanner, start, 'illegal rune literal')
      return Token.Char
    }
    if (character === Char.Backslash && !scanEscape(scanner, scanner.offset, "'")) escapesValid = false
  }
}

/** Scans what follows a backslash, up to the first character that does not fit, and tells whether it is valid. */
function scanEscape(scanner: Scanner, start: number, quote: string): boolean {
  const letter = scanner.text.charAt(start)
  scanner.offset = start + 1
  if (letter === 'x') return scanEscapeDigits(scanner, start, 2, 16, 0xff)
  if (letter === 'u') return scanEscapeDigits(scanner, start, 4, 16, MAX_CODE_POINT)
  if (letter === 'U') return scanEscapeDigits(scanner, start, 8, 16, MAX_CODE_POINT)
  if (letter === quote || (letter !== '' && 'nt\\rabfv'.includes(letter))) return true
  scanner.offset = start
  if (letter >= '0' && letter <= '7') return scanEscapeDigits(scanner, start, 3, 8, 0xff)
  lexicalError(scanner, start, letter === '' ? ESCAPE_NOT_TERMINATED : 'unknown escape sequence')
  return false
}

function scanEscapeDigits(scanner: Scanner, start: number, count: number, base: number, max: number): boolean {
  let value = 0
  for (let index = 0; index < count; index++) {
    const digit = digitValue(codeAt(scanner.text, scanner.offset))
    if (digit >= base) {
      const character = characterAt(scanner.text, scanner.offset)
      const message =
        character === Char.EndOfText
          ? ESCAPE_NOT_TERMINATED
          : `illegal character ${describeCharacter(character)} in escape sequence`
      lexicalError(scanner, scanner.offset, message)
      return false
    }
    value = value * base + digit
    scanner.offset++
  }
  if (value <= max && !isSurrogate(value)) return true
  lexicalError(scanner, start, 'escape sequence is invalid Unicode code point')
  return false
}
