/**
 * Where modules lie on disk.
 *
 * Go's module cache goes by name. The store of downloads goes by content: an entry is a folder that is named by a sum
 * of go.sum and holds exactly the files that were hashed, under the names that were hashed. So a project finds there
 * only what its own go.sum vouches for, whatever another project has fetched under the same name.
 */

/** Users keep their store from release to release. A new layout needs a new folder, and this one must still be read. */
export const STORE_LAYOUT = 'v1'

/** The folder, within the store, of the entry with this `h1:` sum. It is in hexadecimal since disks may ignore case. */
export function storeEntry(checksum: string): string {
  const digits = [...atob(checksum.slice('h1:'.length))].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'))
  return `${STORE_LAYOUT}/${digits.join('')}`
}

/** Go's cache and module proxies spell `A` as `!a`, for file systems that cannot tell it from `a`. */
export function escapeCapitals(path: string): string {
  return path.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)
}
