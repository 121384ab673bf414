import { decodeText, encodeCodePoint, encodeText, isCodePoint } from './utf8'

const BACKSLASH = 0x5c
const PLAIN_STRING = /^"[ !#-[\]-~]*"$/
const OCTAL_DIGITS = /^[0-3][0-7][0-7]$/
const HEXADECIMAL_DIGITS = /^[\da-fA-F]+$/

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

  const pieces: string[] = []
  let start = 1
  let index = 1
  while (index < last) {
    const code = literal.charCodeAt(index)
    if (code === 0x22 || code === 0x0a) return null
    if (code !== BACKSLASH) {
      index++
      continue
    }
    const end = index + escapeLength(literal, index)
    const value = end > last ? -1 : escapeValue(literal, index, end, '"')
    if (value < 0) return null
    if (index > start) pieces.push(encodeText(literal.slice(start, index)))
    pieces.push(isByteEscape(literal, index) ? String.fromCharCode(value) : encodeCodePoint(value))
    start = index = end
  }
  pieces.push(encodeText(literal.slice(start, last)))
  return pieces.join('')
}

/** The value of a rune literal, or -1 if it is malformed. */
export function readRune(literal: string): number {
  const last = literal.length - 1
  if (last < 2 || !literal.startsWith("'") || !literal.endsWith("'")) return -1
  const point = literal.codePointAt(1) ?? -1
  if (point === BACKSLASH) return 1 + escapeLength(literal, 1) === last ? escapeValue(literal, 1, last, "'") : -1
  return point !== 0x27 && point !== 0x0a && last === (point > 0xffff ? 3 : 2) ? point : -1
}

/** Whether a `\x` or octal escape, which stands for one byte and not for a code point, starts here. */
function isByteEscape(literal: string, start: number): boolean {
  return literal.charCodeAt(start) === BACKSLASH && escapeLength(literal, start) === 4
}

function escapeLength(literal: string, start: number): number {
  const letter = literal.charAt(start + 1)
  if (letter === 'x' || (letter >= '0' && letter <= '7')) return 4
  return letter === 'u' ? 6 : letter === 'U' ? 10 : 2
}

function escapeValue(literal: string, start: number, end: number, delimiter: string): number {
  const letter = literal.charAt(start + 1)
  if (end - start === 2) {
    if (letter === delimiter || letter === '\\') return letter.charCodeAt(0)
    const control = 'abtnvfr'.indexOf(letter)
    return control < 0 ? -1 : 0x07 + control
  }
  if (letter <= '7') {
    const digits = literal.slice(start + 1, end)
    return OCTAL_DIGITS.test(digits) ? Number.parseInt(digits, 8) : -1
  }
  const digits = literal.slice(start + 2, end)
  const value = HEXADECIMAL_DIGITS.test(digits) ? Number.parseInt(digits, 16) : -1
  return isCodePoint(value) ? value : -1
}
