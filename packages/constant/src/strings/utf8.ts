// A Go string is held as a "byte string": a JavaScript string with one character, 0 to 255, for each byte.
// ASCII text is its own byte string, and `length`, `+` and `<` all mean what they do in Go.

const REPLACEMENT = 0xfffd
const MAX_CODE_POINT = 0x10ffff

const NOT_ASCII = /[\x80-\uffff]/
const NOT_ASCII_RUNS = /[\x80-\uffff]+/g

export function isCodePoint(value: number): boolean {
  return value >= 0 && value <= MAX_CODE_POINT && (value < 0xd800 || value > 0xdfff)
}

/** The UTF-8 bytes of a code point, or of U+FFFD if it is not one. */
export function encodeCodePoint(value: number): string {
  const point = isCodePoint(value) ? value : REPLACEMENT
  if (point < 0x80) return String.fromCharCode(point)
  const last = 0x80 | (point & 0x3f)
  if (point < 0x800) return String.fromCharCode(0xc0 | (point >> 6), last)
  const middle = 0x80 | ((point >> 6) & 0x3f)
  if (point < 0x10000) return String.fromCharCode(0xe0 | (point >> 12), middle, last)
  return String.fromCharCode(0xf0 | (point >> 18), 0x80 | ((point >> 12) & 0x3f), middle, last)
}

export function encodedLength(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4
}

/** The code point whose encoding starts at `index`, or -1 if the bytes there are not valid UTF-8. */
export function decodeCodePoint(bytes: string, index: number): number {
  const lead = bytes.charCodeAt(index)
  if (lead < 0x80) return lead
  const length = Math.clz32(~lead << 24)
  if (length < 2 || length > 4 || index + length > bytes.length) return -1
  let point = lead & (0x7f >> length)
  for (let offset = 1; offset < length; offset++) {
    const byte = bytes.charCodeAt(index + offset)
    if ((byte & 0xc0) !== 0x80) return -1
    point = (point << 6) | (byte & 0x3f)
  }
  return isCodePoint(point) && encodedLength(point) === length ? point : -1
}

/** Text to bytes. The lone surrogates U+DC80 to U+DCFF stand for the bytes 0x80 to 0xFF. */
export function encodeText(text: string): string {
  if (!NOT_ASCII.test(text)) return text
  return text.replace(NOT_ASCII_RUNS, (run: string): string => {
    let bytes = ''
    for (const character of run) {
      const point = character.codePointAt(0) ?? REPLACEMENT
      bytes += point >= 0xdc80 && point <= 0xdcff ? String.fromCharCode(point & 0xff) : encodeCodePoint(point)
    }
    return bytes
  })
}

/** Bytes to text, so that {@link encodeText} gives the same bytes back. */
export function decodeText(bytes: string): string {
  if (!NOT_ASCII.test(bytes)) return bytes
  return bytes.replace(NOT_ASCII_RUNS, (run: string): string => {
    let text = ''
    for (let index = 0; index < run.length; ) {
      const point = decodeCodePoint(run, index)
      text += String.fromCodePoint(point < 0 ? 0xdc00 | run.charCodeAt(index) : point)
      index += point < 0 ? 1 : encodedLength(point)
    }
    return text
  })
}
