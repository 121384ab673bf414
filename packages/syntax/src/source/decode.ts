// Every JavaScript runtime has this class, but the language's own type library does not.
declare const TextDecoder: new (
  encoding: 'utf-8',
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string }

/** A byte that is not part of valid UTF-8 becomes the lone surrogate at this base plus its value. */
const INVALID_BYTE_BASE = 0xdc00

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/**
 * Decodes a Go file and loses nothing: a byte-order mark stays, and each byte that is not valid UTF-8 becomes a lone
 * surrogate (U+DC80 to U+DCFF), which the parser reports as Go reports the byte.
 */
export function decodeSource(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes)
  } catch {
    return decodeWithInvalidBytes(bytes)
  }
}

function decodeWithInvalidBytes(bytes: Uint8Array): string {
  // Each sequence gives no more UTF-16 units than it has bytes.
  const units = new Uint16Array(bytes.length)
  let count = 0
  for (let offset = 0; offset < bytes.length; ) {
    const length = sequenceLength(bytes, offset)
    const first = bytes[offset]
    let codePoint = length === 0 ? INVALID_BYTE_BASE + first : length === 1 ? first : first & (0x7f >> length)
    for (let index = 1; index < length; index++) codePoint = (codePoint << 6) | (bytes[offset + index] & 0x3f)
    if (codePoint > 0xffff) {
      units[count++] = 0xd7c0 + (codePoint >> 10)
      units[count++] = 0xdc00 + (codePoint & 0x3ff)
    } else {
      units[count++] = codePoint
    }
    offset += Math.max(length, 1)
  }
  const pieces: string[] = []
  for (let start = 0; start < count; start += ARGUMENTS_PER_CALL) {
    pieces.push(String.fromCharCode(...units.subarray(start, Math.min(count, start + ARGUMENTS_PER_CALL))))
  }
  return pieces.join('')
}

const ARGUMENTS_PER_CALL = 4096

/** The length of the valid UTF-8 sequence at an offset, or 0. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const first = bytes[offset]
  if (first < 0x80) return 1
  if (first < 0xc2 || first > 0xf4) return 0
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4
  if (offset + length > bytes.length) return 0
  // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
  const lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80
  const highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf
  if (bytes[offset + 1] < lowest || bytes[offset + 1] > highest) return 0
  for (let index = 2; index < length; index++) if ((bytes[offset + index] & 0xc0) !== 0x80) return 0
  return length
}
