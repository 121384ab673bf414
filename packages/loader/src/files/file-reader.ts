import { type Failure, failureOf, LoadError, messageOf } from '../failure'
import { toText } from './content'
import type { DirectoryEntry, FileSystem } from './file-system'
import { Paths } from './paths'

/** One load's view of a file system: each directory is listed once, and an error becomes a failure that names the path. */
export class FileReader {
  readonly paths: Paths
  /** What `head` and `canList` could not read. One such file or directory must not hide all the other packages. */
  readonly passedOver: Failure[] = []
  private readonly fileSystem: FileSystem
  private readonly listings = new Map<string, readonly DirectoryEntry[]>()

  constructor(fileSystem: FileSystem) {
    this.fileSystem = fileSystem
    this.paths = new Paths(fileSystem.pathStyle)
  }

  /** The bytes of a file that must exist. */
  bytes(path: string): Uint8Array {
    return attempt(path, () => this.fileSystem.readFile(path)) ?? noSuchFile(path)
  }

  /** The first bytes of a file, valid until the next call; none if it cannot be read. */
  head(path: string, length: number): Uint8Array {
    const read = (): Uint8Array => attempt(path, () => this.fileSystem.readHead(path, length)) ?? noSuchFile(path)
    return this.passingOver(path, read) ?? new Uint8Array()
  }

  /** The text of a file, if it exists. */
  text(path: string): string | undefined {
    const bytes = attempt(path, () => this.fileSystem.readFile(path))
    return bytes && toText(bytes)
  }

  kindOf(path: string): 'file' | 'directory' | undefined {
    return attempt(path, () => this.fileSystem.kindOf(path))
  }

  /** The entries of a directory by name; none if it does not exist. */
  list(dir: string): readonly DirectoryEntry[] {
    let entries = this.listings.get(dir)
    if (entries === undefined) {
      const found = attempt(dir, () => this.fileSystem.readDirectory(dir)) ?? []
      entries = found.toSorted((a, b) => (a.name < b.name ? -1 : 1))
      this.listings.set(dir, entries)
    }
    return entries
  }

  canList(dir: string): boolean {
    return this.passingOver(dir, () => this.list(dir)) !== undefined
  }

  /** The names of the .go files in a directory, before any is ruled out. */
  goFiles(dir: string): string[] {
    return this.list(dir)
      .filter((entry) => this.isGoFile(dir, entry))
      .map((entry) => entry.name)
  }

  hasGoFiles(dir: string): boolean {
    return this.list(dir).some((entry) => this.isGoFile(dir, entry))
  }

  /** The nearest file called `name` in `start` or above it. */
  findUpward(start: string, name: string): string | undefined {
    for (let dir = start; ; dir = this.paths.parent(dir)) {
      const path = this.paths.join(dir, name)
      if (this.kindOf(path) === 'file') return path
      if (this.paths.parent(dir) === dir) return undefined
    }
  }

  realPath(path: string): string {
    return attempt(path, () => this.fileSystem.realPath(path)) ?? path
  }

  private passingOver<T>(path: string, read: () => T): T | undefined {
    try {
      return read()
    } catch (error) {
      this.passedOver.push(failureOf(error, `reading ${path}`))
      return undefined
    }
  }

  private isGoFile(dir: string, { name, kind }: DirectoryEntry): boolean {
    if (kind === 'directory' || !name.endsWith('.go')) return false
    return kind === 'file' || this.kindOf(this.paths.join(dir, name)) !== 'directory'
  }
}

function attempt<T>(path: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw new LoadError('file', `cannot read ${path}: ${messageOf(error)}`)
  }
}

function noSuchFile(path: string): never {
  // A listing has U+FFFD for each byte of a name that cannot be decoded.
  const cause = path.includes('\ufffd') ? 'its name is not UTF-8; rename it' : 'no such file'
  throw new LoadError('file', `cannot read ${path}: ${cause}`)
}
