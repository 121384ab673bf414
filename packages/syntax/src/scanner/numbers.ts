import { NO_POS } from '../ast'
import { Token } from '../token'
import { Char, codeAt, digitValue, IS_WORD_CHARACTER, isDecimalDigit } from './characters'
import { lexicalError } from './errors'
import type { Scanner } from './state'

interface Radix {
  base: number
  name: string
  /** The letter that starts an exponent; empty if the radix has no floating-point form. */
  exponent: '' | 'e' | 'p'
}

const DECIMAL: Radix = { base: 10, name: 'decimal literal', exponent: 'e' }
/** `017` is octal, yet `017.5` and `018i` are decimal. */
const LEADING_ZERO: Radix = { base: 8, name: 'octal literal', exponent: 'e' }
const BINARY: Radix = { base: 2, name: 'binary literal', exponent: '' }
const OCTAL: Radix = { base: 8, name: 'octal literal', exponent: '' }
const HEXADECIMAL: Radix = { base: 16, name: 'hexadecimal literal', exponent: 'p' }

/** Scans the number at `start`, which is a digit, or a period before a digit. */
export function scanNumber(scanner: Scanner, start: number): Token {
  const { text } = scanner
  const leadingZero = text.charCodeAt(start) === Char.Zero
  const hexadecimal = leadingZero && letterAt(text, start + 1) === 'x'
  const base = hexadecimal ? 16 : 10
  const firstDigit = hexadecimal ? start + 2 : start
  let end = firstDigit
  while (digitValue(codeAt(text, end)) < base) end++

  // Nearly every number is a plain run of digits, which needs no checks.
  const next = codeAt(text, end)
  const ended = next !== Char.Period && (next < 0 || next >= Char.FirstNonAscii || IS_WORD_CHARACTER[next] === 0)
  const octal = leadingZero && !hexadecimal && end > start + 1
  if (!ended || octal || end === firstDigit) return scanAnyNumber(scanner, start)
  scanner.offset = end
  return Token.Int
}

function scanAnyNumber(scanner: Scanner, start: number): Token {
  const { text } = scanner
  const radix = radixAt(text, start)
  const mantissa = radix === DECIMAL || radix === LEADING_ZERO ? start : start + 2
  let token = Token.Int
  scanner.offset = mantissa
  let digits = skipDigits(scanner, radix.base)
  if (codeAt(text, scanner.offset) === Char.Period) {
    token = Token.Float
    if (radix.exponent === '') lexicalError(scanner, scanner.offset, `invalid radix point in ${radix.name}`)
    scanner.offset++
    digits += skipDigits(scanner, radix.base)
  }
  if (digits === 0) lexicalError(scanner, scanner.offset, `${radix.name} has no digits`)

  if (scanExponent(scanner, radix)) {
    token = Token.Float
  } else if (token === Token.Float && radix === HEXADECIMAL) {
    lexicalError(scanner, scanner.offset, "hexadecimal mantissa requires a 'p' exponent")
  }
  if (text.startsWith('i', scanner.offset)) {
    token = Token.Imaginary
    scanner.offset++
  }

  if (token === Token.Int) checkDigits(scanner, mantissa, radix)
  const separator = findMisplacedSeparator(text, mantissa, scanner.offset, radix, mantissa > start)
  if (separator !== NO_POS) lexicalError(scanner, separator, "'_' must separate successive digits")
  return token
}

/** The character at an offset, with an ASCII letter in lower case. */
function letterAt(text: string, offset: number): string {
  return String.fromCharCode(codeAt(text, offset) | 0x20)
}

function radixAt(text: string, start: number): Radix {
  if (text.charCodeAt(start) !== Char.Zero) return DECIMAL
  const prefix = letterAt(text, start + 1)
  return prefix === 'x' ? HEXADECIMAL : prefix === 'o' ? OCTAL : prefix === 'b' ? BINARY : LEADING_ZERO
}

/** Skips digits and separators, and counts the digits. Decimal digits too large for the base are judged later. */
function skipDigits(scanner: Scanner, base: number): number {
  for (let count = 0; ; scanner.offset++) {
    const code = codeAt(scanner.text, scanner.offset)
    if (digitValue(code) < Math.max(base, 10)) count++
    else if (code !== Char.Underscore) return count
  }
}

function scanExponent(scanner: Scanner, radix: Radix): boolean {
  const { text, offset } = scanner
  const letter = letterAt(text, offset)
  if (letter !== 'e' && letter !== 'p') return false
  if (letter !== radix.exponent) {
    const mantissa = letter === 'e' ? 'decimal' : 'hexadecimal'
    lexicalError(scanner, offset, `'${text[offset]}' exponent requires ${mantissa} mantissa`)
  }
  const sign = codeAt(text, offset + 1)
  scanner.offset += sign === Char.Plus || sign === Char.Minus ? 2 : 1
  if (skipDigits(scanner, 10) === 0) lexicalError(scanner, scanner.offset, 'exponent has no digits')
  return true
}

function checkDigits(scanner: Scanner, mantissa: number, radix: Radix): void {
  for (let offset = mantissa; offset < scanner.offset; offset++) {
    const code = scanner.text.charCodeAt(offset)
    if (isDecimalDigit(code) && digitValue(code) >= radix.base) {
      lexicalError(scanner, offset, `invalid digit '${scanner.text[offset]}' in ${radix.name}`)
      return
    }
  }
}

/** The first `_` that is not between two digits, where a base prefix counts as a digit. */
function findMisplacedSeparator(text: string, start: number, end: number, radix: Radix, prefixed: boolean): number {
  const limit = Math.max(radix.base, 10)
  for (let offset = start; offset < end; offset++) {
    if (text.charCodeAt(offset) !== Char.Underscore) continue
    const followsDigit = offset === start ? prefixed : digitValue(text.charCodeAt(offset - 1)) < limit
    const next = offset + 1 < end ? text.charCodeAt(offset + 1) : Char.EndOfText
    // Of two separators in a row, the second is at fault.
    if (!followsDigit || (next !== Char.Underscore && digitValue(next) >= limit)) return offset
  }
  return NO_POS
}
