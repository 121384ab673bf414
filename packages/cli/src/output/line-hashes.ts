// GitHub tells an alert from its earlier self by `primaryLocationLineHash`. Its upload action works that out too, and
// warns of any other value, so this is the same function: a polynomial of the 100 characters from the start of the line,
// blanks aside, and then a count that keeps equal ones apart.

const WINDOW = 100
const BASE = 37n
const WEIGHT_OF_OLDEST = BigInt.asUintN(64, BASE ** BigInt(WINDOW))
const END_OF_FILE = '\uffff'

/** The fingerprint of each line, in order. */
export function lineHashes(source: string): string[] {
  const text = source.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE
  const unit = (index: number): bigint => (index >= 0 && index < text.length ? BigInt(text.charCodeAt(index)) : 0n)
  const counts = new Map<bigint, number>()
  const hashes: string[] = []
  let hash = 0n
  for (let start = 1 - WINDOW; start < text.length; start++) {
    hash = BigInt.asUintN(64, hash * BASE + unit(start + WINDOW - 1) - unit(start - 1) * WEIGHT_OF_OLDEST)
    if (start !== 0 && text[start - 1] !== '\n') continue
    const count = (counts.get(hash) ?? 0) + 1
    counts.set(hash, count)
    hashes.push(`${hash.toString(16)}:${count}`)
  }
  return hashes
}
