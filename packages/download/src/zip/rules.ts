/** What the Go modules reference demands of a module's zip, under "File path and size constraints". */
import { Refusal } from '../refusal'
import type { ZipEntry } from './directory'

const MIB = 1 << 20

/** For the zip, and for its files together. */
export const MAX_MODULE_BYTES = 500 * MIB
/** For go.mod, and for LICENSE. */
export const MAX_MOD_FILE_BYTES = 16 * MIB

/** No system has longer paths, and checking each of a path's folders takes time by the square of its length. */
const MAX_PATH_LENGTH = 4096

const FOREIGN_CHARACTER = /[^\p{L}0-9 !#$%&()+,\-.=@[\]^_{}~/]/u
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\.|$)/i

/** Throws unless the entries can be laid out as the module `path@version`, alike on every system. */
export function requireSoundEntries(entries: readonly ZipEntry[], module: string): void {
  const prefix = `${module}/`
  const layout = new Layout()
  let bytes = 0
  let storedBytes = 0
  for (const entry of entries) {
    const defect = entry.name.startsWith(prefix)
      ? entryDefect(entry, entry.name.slice(prefix.length), layout)
      : `is outside ${prefix}`
    if (defect) throw new Refusal(`the zip is refused: ${JSON.stringify(entry.name.slice(0, 200))} ${defect}`)
    bytes += entry.size
    // Entries can overlap, and so make a small zip take long to read.
    storedBytes += entry.data.length
  }
  if (Math.max(bytes, storedBytes) > MAX_MODULE_BYTES) {
    throw new Refusal(`the zip is refused: its files are larger than ${MAX_MODULE_BYTES / MIB} MiB`)
  }
}

function entryDefect({ isIrregular, size }: ZipEntry, name: string, layout: Layout): string | undefined {
  if (isIrregular) return 'is a link or another irregular file'
  if (name === '') return undefined
  const isFolder = name.endsWith('/')
  const path = isFolder ? name.slice(0, -1) : name
  const defect = pathDefect(path) ?? layout.add(path, isFolder)
  if (defect || isFolder) return defect
  if (/(?:^|\/)go\.mod$/i.test(path) && path !== 'go.mod')
    return 'is a go.mod that is not at the top, or not in lower case'
  if ((path === 'go.mod' || path === 'LICENSE') && size > MAX_MOD_FILE_BYTES) {
    return `is larger than ${MAX_MOD_FILE_BYTES / MIB} MiB`
  }
  return undefined
}

function pathDefect(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return `is longer than ${MAX_PATH_LENGTH} characters`
  const foreign = FOREIGN_CHARACTER.exec(path)
  if (foreign) return `has the character ${JSON.stringify(foreign[0])}`
  for (const element of path.split('/')) {
    if (element === '' || element.endsWith('.')) return `has the path element ${JSON.stringify(element)}`
    if (RESERVED_ON_WINDOWS.test(element)) return 'has a name that Windows reserves'
  }
  return undefined
}

/** The files and folders so far, as a disk that ignores case would see them. */
class Layout {
  private readonly items = new Map<string, { readonly path: string; readonly isFolder: boolean }>()

  /** Says what the path clashes with, if anything. */
  add(path: string, isFolder: boolean): string | undefined {
    const key = folded(path)
    const other = this.items.get(key)
    if (other === undefined) {
      this.items.set(key, { path, isFolder })
      const slash = path.lastIndexOf('/')
      return slash < 0 ? undefined : this.add(path.slice(0, slash), true)
    }
    if (other.path !== path) return `differs only in case from ${JSON.stringify(other.path)}`
    if (other.isFolder !== isFolder) return `needs ${JSON.stringify(path)} to be both a file and a folder`
    return isFolder ? undefined : 'is there twice'
  }
}

/** Unicode's simple case folding, which keeps `ß` apart from `ss`, but not `ſ` from `s`. */
function folded(path: string): string {
  return path.replace(/[A-Z]|[^\0-\x7f]/gu, (letter) => {
    // The dotless i is the capital I only in Turkish.
    const upper = letter === 'ı' ? letter : letter.toUpperCase()
    const lower = (upper.length === letter.length ? upper : letter).toLowerCase()
    return lower.length === letter.length ? lower : letter
  })
}
