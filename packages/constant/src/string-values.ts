import { type Constant, StringConstant } from './constant'
import { chunks, flatten } from './strings/rope'
import { decodeText, encodeCodePoint } from './strings/utf8'

/** The most bytes in a string constant, as in Go. A long string shares its parts, so this costs no memory. */
export const MAX_STRING_LENGTH = 2_000_000_000

/** The most bytes of a string that are turned into JavaScript text; even fully escaped, they fit in one string. */
export const MAX_TEXT_LENGTH = 1 << 26

/** The number of bytes in a string, in constant time; 0 for any other kind. */
export function stringLength(value: Constant): number {
  return value.kind === 'string' ? value.value.length : 0
}

/** Go's `string(rune)`: a value that is not a code point gives U+FFFD. */
export function stringFromCodePoint(codePoint: number): StringConstant {
  return new StringConstant(encodeCodePoint(codePoint))
}

/**
 * A string as text, up to {@link MAX_TEXT_LENGTH} bytes of it; empty for any other kind. A byte that is not valid
 * UTF-8 becomes a lone surrogate (U+DC80 to U+DCFF), which `makeString` and `quote` read as that byte again.
 */
export function stringValue(value: Constant): string {
  return value.kind === 'string' ? decodeText(flatten(value.value, MAX_TEXT_LENGTH)) : ''
}

/** The bytes of a string; empty for any other kind. */
export function stringBytes(value: Constant): Uint8Array {
  const bytes = new Uint8Array(stringLength(value))
  if (value.kind !== 'string') return bytes
  let offset = 0
  for (const chunk of chunks(value.value)) {
    for (let index = 0; index < chunk.length; index++) bytes[offset++] = chunk.charCodeAt(index)
  }
  return bytes
}
