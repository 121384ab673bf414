import { countUpTo } from '../source/search'
import { DIGIT_BOUNDARIES, LETTER_BOUNDARIES } from './unicode.generated'

/** The code units that the scanner names. */
export enum Char {
  EndOfText = -1,
  Tab = 9,
  Newline = 10,
  CarriageReturn = 13,
  Space = 32,
  DoubleQuote = 34,
  SingleQuote = 39,
  Asterisk = 42,
  Plus = 43,
  Minus = 45,
  Period = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Semicolon = 59,
  Backslash = 92,
  Underscore = 95,
  Backquote = 96,
  LowerA = 97,
  LowerF = 102,
  LowerL = 108,
  LeftBrace = 123,
  RightBrace = 125,
  FirstNonAscii = 128,
  ByteOrderMark = 0xfeff,
  Replacement = 0xfffd,
}

/** For each ASCII character, 1 if it may be in an identifier or a number. */
export const IS_WORD_CHARACTER: Uint8Array = Uint8Array.from({ length: Char.FirstNonAscii }, (_, code) =>
  Number(/\w/.test(String.fromCharCode(code))),
)

/** The code unit at an offset. Unlike `charCodeAt` it never gives NaN, which would slow every caller. */
export function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : Char.EndOfText
}

/** The character at an offset; U+FFFD for an invalid byte. */
export function characterAt(text: string, offset: number): number {
  const codePoint = text.codePointAt(offset) ?? Char.EndOfText
  return isSurrogate(codePoint) ? Char.Replacement : codePoint
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff
}

/** How many UTF-16 units a character takes. */
export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1
}

export function isDecimalDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine
}

/** The value of a hexadecimal digit, or 16 for any other character. */
export function digitValue(code: number): number {
  if (isDecimalDigit(code)) return code - Char.Zero
  const lower = code | 0x20
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : 16
}

// The tables are Go's own, since the engine's Unicode version may be older or newer than Go's.

export function isUnicodeLetter(codePoint: number): boolean {
  return countUpTo(LETTER_BOUNDARIES, codePoint) % 2 === 1
}

export function isUnicodeDigit(codePoint: number): boolean {
  return countUpTo(DIGIT_BOUNDARIES, codePoint) % 2 === 1
}

/** A character as Go's messages show it: `U+0023 '#'`, without the quoted part if it is not printable. */
export function describeCharacter(codePoint: number): string {
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`
  const character = String.fromCodePoint(codePoint)
  return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character) ? `${number} '${character}'` : number
}
