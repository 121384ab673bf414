// What a token's first character decides. The tables have a column for the end of the text, one for each ASCII
// character, and one for all others.

import { Token, tokenText } from '../token'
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
import { lexicalError } from './errors'
import { scanNumber } from './numbers'
import { scanOperator } from './operators'
import type { Scanner } from './state'
import { scanRawString, scanRune, scanString } from './strings'
import { scanUnicodeWord } from './words'

/** Scans the token at `start`, and sets `offset` to its end. */
type Rule = (scanner: Scanner, start: number) => Token

/** The last column. */
export const NON_ASCII = Char.FirstNonAscii + 1

function tabulate<Entry>(entryFor: (code: number) => Entry): Entry[] {
  return Array.from({ length: NON_ASCII + 1 }, (_, column) => entryFor(column - 1))
}

/** The token that the character is whatever follows it; `Ident` if it starts a word; else `Illegal`. */
export const SOLITARY_TOKENS: Uint8Array = Uint8Array.from(tabulate(solitaryToken))

export const RULES: readonly Rule[] = tabulate(ruleFor)

function solitaryToken(code: number): Token {
  if (code === Char.Newline) return Token.Semicolon
  if (IS_WORD_CHARACTER[code] === 1 && !isDecimalDigit(code)) return Token.Ident
  for (let token = Token.LeftParen; token <= Token.Semicolon; token++) {
    if (token !== Token.Period && tokenText(token).charCodeAt(0) === code) return token
  }
  return Token.Illegal
}

function ruleFor(code: number): Rule {
  if (isDecimalDigit(code)) return scanNumber
  if (code === Char.FirstNonAscii || IS_WORD_CHARACTER[code] === 1) return scanWordOrIllegal
  switch (code) {
    case Char.EndOfText:
      return scanEnd
    case Char.DoubleQuote:
      return scanString
    case Char.SingleQuote:
      return scanRune
    case Char.Backquote:
      return scanRawString
    case Char.Slash:
      return scanSlash
    case Char.Period:
      return scanPeriod
    default:
      return scanOperatorOrIllegal
  }
}

function scanEnd(scanner: Scanner, start: number): Token {
  scanner.offset = start
  return scanner.insertSemicolon ? Token.Semicolon : Token.EOF
}

function scanWordOrIllegal(scanner: Scanner, start: number): Token {
  const character = characterAt(scanner.text, start)
  const isLetter = character === Char.Underscore || isUnicodeLetter(character)
  return isLetter ? scanUnicodeWord(scanner, start) : scanIllegal(scanner, start)
}

function scanSlash(scanner: Scanner, start: number): Token {
  const next = codeAt(scanner.text, start + 1)
  return next === Char.Slash || next === Char.Asterisk ? scanComment(scanner, start) : scanOperator(scanner, start)
}

function scanPeriod(scanner: Scanner, start: number): Token {
  const { text } = scanner
  const next = codeAt(text, start + 1)
  if (isDecimalDigit(next)) return scanNumber(scanner, start)
  const isEllipsis = next === Char.Period && codeAt(text, start + 2) === Char.Period
  scanner.offset = start + (isEllipsis ? 3 : 1)
  return isEllipsis ? Token.Ellipsis : Token.Period
}

function scanOperatorOrIllegal(scanner: Scanner, start: number): Token {
  const token = scanOperator(scanner, start)
  return token === Token.Illegal ? scanIllegal(scanner, start) : token
}

/** Whether the text starts with a UTF-16 byte-order mark, as `decodeSource` gives it. */
export function isUtf16(text: string): boolean {
  return text.startsWith('\udcff\udcfe') || text.startsWith('\udcfe\udcff')
}

function scanIllegal(scanner: Scanner, start: number): Token {
  const { text } = scanner
  const character = characterAt(text, start)
  scanner.offset = start === 0 && isUtf16(text) ? text.length : start + widthOf(character)
  if (text[start] === '“' || text[start] === '”') {
    lexicalError(scanner, start, `curly quotation mark '${text[start]}' (use neutral '"')`)
  } else if (character !== Char.ByteOrderMark) {
    lexicalError(scanner, start, `illegal character ${describeCharacter(character)}`)
  }
  return Token.Illegal
}
