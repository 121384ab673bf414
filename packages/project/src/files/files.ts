import type { FileContent, GraphOptions } from '@gotc/loader'
import { otherKindOf, overlayOf, Paths, readSettings, scanHeader, toBytes } from '@gotc/loader/internal'
import { sameBytes } from './bytes'
import { Disk } from './disk'
import { LibraryEdits } from './library-edits'

/** Stands for a file's contents. It is `undefined` if the file cannot be read. */
export type Version = Uint8Array | undefined

/** The version of every file that never changes. */
const FIXED: Version = Uint8Array.of(0xff)

/** What happened to files. Paths may be relative to the project's folder. */
export interface FileChange {
  /** Contents that stand in for the disk's, or add to them: an editor's buffers. `null` goes back to the disk. */
  readonly overlay?: Readonly<Record<string, FileContent | null>> | ReadonlyMap<string, FileContent | null>
  /** The files and folders that may have changed, appeared or gone on the disk. `all` looks at all that was read. */
  readonly reread?: readonly string[] | 'all'
}

/** The files of one snapshot: its overlay, on the disk as it was. */
export class Files {
  private constructor(
    private readonly dir: string,
    readonly disk: Disk,
    readonly overlay: ReadonlyMap<string, Uint8Array>,
    private readonly libraries: LibraryEdits,
  ) {}

  /** @param fixed Folders whose Go files never change, beside those of downloaded modules. */
  static of(options: GraphOptions, fixed: readonly string[] = []): Files {
    const paths = new Paths(options.fileSystem.pathStyle)
    if (!paths.isAbsolute(options.dir)) throw new TypeError(`options.dir must be an absolute path: ${options.dir}`)
    const disk = new Disk(options.fileSystem, [...moduleFolders(options, paths), ...fixed])
    const overlay = overlayOf(options, paths)
    const goroot = options.env?.GOROOT ? paths.resolve(options.dir, `${options.env.GOROOT}/src`) : undefined
    return new Files(options.dir, disk, overlay, new LibraryEdits(goroot).after(overlay, disk))
  }

  /** Whether the embedded library may no longer say what GOROOT does. */
  get editsGoroot(): boolean {
    return this.libraries.editsGoroot
  }

  fork(): Files {
    return new Files(this.dir, this.disk.fork(), this.overlay, this.libraries)
  }

  resolve(path: string): string {
    return this.disk.paths.resolve(this.dir, path)
  }

  /** Gives `undefined` if there is no such file, or it cannot be read. */
  read(path: string): Uint8Array | undefined {
    try {
      return this.overlay.get(path) ?? this.disk.readFile(path)
    } catch {
      return undefined
    }
  }

  /** The files lie in one folder. */
  versionsOf(paths: readonly string[]): Version[] {
    const isFixed = paths.length > 0 && this.disk.isFixed(paths[0])
    return paths.map((path) =>
      isFixed && !this.libraries.has(path) ? (this.overlay.get(path) ?? FIXED) : this.read(path),
    )
  }

  /** The files after a change, which are these if it makes no difference, and whether they make the same packages. */
  with({ overlay: given = {}, reread = [] }: FileChange): { files: Files; keepsGraph: boolean } {
    const edits = (Symbol.iterator in given ? [...given] : Object.entries(given)).map(
      ([path, content]) => [this.resolve(path), content === null ? undefined : toBytes(content)] as const,
    )
    const overlay = new Map(this.overlay)
    for (const [path, bytes] of edits) {
      if (bytes === undefined) overlay.delete(path)
      else if (!sameVersion(overlay.get(path), bytes)) overlay.set(path, bytes)
    }
    const edited = edits.flatMap(([path]) => (overlay.get(path) === this.overlay.get(path) ? [] : path))

    const rereading =
      reread.length > 0
        ? this.disk.reread(reread === 'all' ? reread : reread.map((path) => this.resolve(path)))
        : undefined
    const disk = rereading?.disk ?? this.disk
    if (edited.length === 0 && disk === this.disk) return { files: this, keepsGraph: true }
    const files = new Files(this.dir, disk, overlay, this.libraries.after(overlay, disk, edited))
    const changed = [...edited, ...(rereading?.files ?? [])]
    const keepsGraph =
      !rereading?.isReshaped &&
      files.editsGoroot === this.editsGoroot &&
      changed.every((path) => loadsAlike(path, this.read(path), files.read(path)))
    return { files, keepsGraph }
  }
}

export function sameVersion(a: Version, b: Version): boolean {
  return a && b ? sameBytes(a, b) : a === b
}

/** Of a package's file, the loader reads only the header. */
function loadsAlike(path: string, before: Version, after: Version): boolean {
  if (!before || !after) return false
  const headerOf = (bytes: Uint8Array): string => JSON.stringify({ ...scanHeader(bytes), exhausted: undefined })
  return path.endsWith('.go') || otherKindOf(path) ? headerOf(before) === headerOf(after) : sameBytes(before, after)
}

function moduleFolders(options: GraphOptions, paths: Paths): string[] {
  try {
    const { moduleCache, moduleStore, dir } = readSettings({ ...options, goVersion: undefined }, paths)
    // Whoever opens a project within a downloaded module means to work on it.
    return [moduleCache ?? [], moduleStore ?? []].flat().filter((folder) => paths.within(folder, dir) === undefined)
  } catch {
    // Loading will say what is wrong.
    return []
  }
}
