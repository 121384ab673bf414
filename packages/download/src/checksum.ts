import type { Codec } from './codec'

/** Contents by the names that go.sum's sums cover: `go.mod` alone, or `path@version/name` for each file of a zip. */
export type Files = ReadonlyMap<string, Uint8Array>

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** The `h1:` sum of files: the SHA-256 of what `sha256sum` prints for them, in the order of their names' bytes. */
export async function checksumOf(files: Files, { sha256 }: Codec): Promise<string> {
  let listing = ''
  for (const [name, content] of [...files].sort(([a], [b]) => byCodePoints(a, b))) {
    for (const byte of await sha256(content)) listing += HEX[byte]
    listing += `  ${name}\n`
  }
  return `h1:${btoa(String.fromCharCode(...(await sha256(new TextEncoder().encode(listing)))))}`
}

/** The order of UTF-8. JavaScript's own differs for the letters beyond U+FFFF. */
function byCodePoints(a: string, b: string): number {
  let index = 0
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1)
}
