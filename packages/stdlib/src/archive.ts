/** The table of contents of the generated text. It is apart from the text, so that listing packages bundles none. */
export interface Archive {
  /** The Go release, such as `go1.27.0`. */
  readonly release: string
  /** Each as `goos/goarch`. */
  readonly platforms: readonly string[]
  /** The bytes, as character codes, from the commonest to the rarest. */
  readonly bytesByFrequency: readonly number[]
  /** The export data of each package, by its path. A platform has one variant at most. */
  readonly packages: Readonly<Record<string, readonly Variant[]>>
  /** The unexported names that the export data leaves out, separated by spaces. A platform has several variants. */
  readonly omitted: Readonly<Record<string, readonly Variant[]>>
}

/**
 * A stretch of the text, and the platforms that it holds for, as a bit for each. With a `base`, the stretch is a patch
 * to the package's variant of that index.
 */
export type Variant = readonly [platforms: number, start: number, end: number, base?: number]

/**
 * Bytes are spelled in the 87 characters from `(` to `~`, with `'` in place of the backslash, so a string literal
 * needs no escapes. A common byte is one character and a rare one is two. Unlike base 64, this keeps repeated bytes
 * repeated text, which is what gzip looks for.
 */
const FIRST_CHARACTER = 0x28
const CHARACTERS = 87
const SINGLES = CHARACTERS - 2
const BACKSLASH = 0x5c
const BACKSLASH_STAND_IN = 0x27

function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index)
  return (code === BACKSLASH_STAND_IN ? BACKSLASH : code) - FIRST_CHARACTER
}

export function bytesOfText(text: string, bytesByFrequency: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(text.length)
  let length = 0
  for (let index = 0; index < text.length; index++) {
    // The common case makes no call: this loop mostly runs once, before the engine has optimised it.
    let rank = text.charCodeAt(index) - FIRST_CHARACTER
    if (rank < 0) rank = digitAt(text, index)
    if (rank >= SINGLES) rank = SINGLES + (rank - SINGLES) * CHARACTERS + digitAt(text, ++index)
    bytes[length++] = bytesByFrequency[rank]
  }
  return bytes.subarray(0, length)
}

/** The inverse of {@link bytesOfText}, for the generator. */
export function textOfBytes(bytes: Uint8Array, bytesByFrequency: readonly number[]): string {
  const spellings = new Map(bytesByFrequency.map((byte, rank) => [byte, spell(rank)]))
  return Array.from(bytes, (byte) => spellings.get(byte)).join('')
}

function spell(rank: number): string {
  const rare = rank - SINGLES
  const digits = rare < 0 ? [rank] : [SINGLES + Math.floor(rare / CHARACTERS), rare % CHARACTERS]
  const codes = digits.map((digit) => digit + FIRST_CHARACTER)
  return String.fromCharCode(...codes.map((code) => (code === BACKSLASH ? BACKSLASH_STAND_IN : code)))
}
