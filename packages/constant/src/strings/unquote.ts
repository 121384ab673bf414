import { digitValue } from '../numbers/integer'
import { decodeText, encodeCodePoint, encodeText, isCodePoint } from './utf8'

const NEWLINE = 0x0a
const QUOTE = 0x22
const BACKSLASH = 0x5c
const PLAIN_STRING = /^"[ !#-[\]-~]*"$/

/** That of `\xff` and `\377`. */
const BYTE_ESCAPE_LENGTH = 4
const ARGUMENTS_PER_CALL = 4096

/** The text that a Go string or rune literal denotes, or null if it is malformed. */
export function unquote(literal: string): string | null {
  if (literal.startsWith("'")) {
    const point = readRune(literal)
    if (point < 0) return null
    return decodeText(isByteEscape(literal, 1) ? String.fromCharCode(point) : encodeCodePoint(point))
  }
  const bytes = readString(literal)
  return bytes === null ? null : decodeText(bytes)
}

/** The bytes of an interpreted or raw string literal, or null if it is malformed. */
export function readString(literal: string): string | null {
  if (PLAIN_STRING.test(literal)) return literal.slice(1, -1)
  const last = literal.length - 1
  if (last < 1) return null
  if (literal.startsWith('`')) {
    return literal.indexOf('`', 1) === last ? encodeText(literal.slice(1, last).replaceAll('\r', '')) : null
  }
  if (!literal.startsWith('"') || !literal.endsWith('"')) return null

  return readEscaped(encodeText(literal))
}

/** Generated tables are megabytes of escapes, so the bytes are gathered as numbers. `literal` is a byte string. */
function readEscaped(literal: string): string | null {
  const last = literal.length - 1
  let bytes = ''
  const pending: number[] = []
  for (let index = 1; index < last; ) {
    const code = literal.charCodeAt(index)
    if (code === QUOTE || code === NEWLINE) return null
    const length = code === BACKSLASH ? escapeLength(literal, index) : 1
    const value = length === 1 ? code : index + length > last ? -1 : escapeValue(literal, index, index + length, '"')
    if (value < 0) return null
    if (length <= BYTE_ESCAPE_LENGTH) pending.push(value)
    else for (const byte of encodeCodePoint(value)) pending.push(byte.charCodeAt(0))
    index += length
    if (pending.length < ARGUMENTS_PER_CALL) continue
    bytes += String.fromCharCode(...pending)
    pending.length = 0
  }
  return bytes + String.fromCharCode(...pending)
}

/** The value of a rune literal, or -1 if it is malformed. */
export function readRune(literal: string): number {
  const last = literal.length - 1
  if (last < 2 || !literal.startsWith("'") || !literal.endsWith("'")) return -1
  const point = literal.codePointAt(1) ?? -1
  if (point === BACKSLASH) return 1 + escapeLength(literal, 1) === last ? escapeValue(literal, 1, last, "'") : -1
  return point !== 0x27 && point !== NEWLINE && last === (point > 0xffff ? 3 : 2) ? point : -1
}

/** Whether a `\x` or octal escape, which stands for one byte and not for a code point, starts here. */
function isByteEscape(literal: string, start: number): boolean {
  return literal.charCodeAt(start) === BACKSLASH && escapeLength(literal, start) === BYTE_ESCAPE_LENGTH
}

function escapeLength(literal: string, start: number): number {
  const letter = literal.charAt(start + 1)
  if (letter === 'x' || digitValue(literal.charCodeAt(start + 1)) < 8) return BYTE_ESCAPE_LENGTH
  return letter === 'u' ? 6 : letter === 'U' ? 10 : 2
}

function escapeValue(literal: string, start: number, end: number, delimiter: string): number {
  const letter = literal.charAt(start + 1)
  if (end - start === 2) {
    if (letter === delimiter || letter === '\\') return letter.charCodeAt(0)
    const control = 'abtnvfr'.indexOf(letter)
    return control < 0 ? -1 : 0x07 + control
  }
  const base = letter === 'x' || end - start > BYTE_ESCAPE_LENGTH ? 16 : 8
  let value = 0
  for (let index = base === 8 ? start + 1 : start + 2; index < end; index++) {
    const digit = digitValue(literal.charCodeAt(index))
    if (digit >= base) return -1
    value = value * base + digit
  }
  return (base === 8 ? value <= 0xff : isCodePoint(value)) ? value : -1
}
