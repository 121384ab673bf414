// Source text and file names come from anyone. Nothing in them may move the cursor, restyle or reorder a terminal.

/** Control characters, line separators, the marks that reorder text, and halves of a surrogate pair. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff]/gu

/** The same, as far as `JSON.stringify` leaves them raw. */
const RAW_IN_JSON = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g

/** Spells out what is unprintable, as Go's escapes do. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, goEscape)
}

/** The same for a message, which may lay itself out with line breaks and tabs. */
export function printableLines(text: string): string {
  return text.replace(UNPRINTABLE, (character) => ('\n\t'.includes(character) ? character : goEscape(character)))
}

/** JSON that is safe to show. A byte that is not UTF-8 becomes U+FFFD, as in Go's encoder. */
export function printableJson(value: unknown): string {
  let json = JSON.stringify(value)
  if (json.includes('\\ud')) json = JSON.stringify(value, wellFormed)
  return json.replace(RAW_IN_JSON, (character) => `\\u${hexadecimal(character, 4)}`)
}

function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\p{Cs}/gu, '\ufffd') : value
}

function goEscape(character: string): string {
  if (character >= '\ud800' && character <= '\udfff') return '\ufffd'
  return character < '\x80' ? `\\x${hexadecimal(character, 2)}` : `\\u${hexadecimal(character, 4)}`
}

function hexadecimal(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0')
}
