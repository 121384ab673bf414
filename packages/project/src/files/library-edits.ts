import { sameBytes } from './bytes'
import type { Disk } from './disk'

/**
 * The Go files of GOROOT and of downloaded modules that an overlay has ever changed. They may have been saved since, so
 * nothing is taken for granted about them again. A file that was only opened is not among them.
 */
export class LibraryEdits {
  readonly editsGoroot: boolean

  /** @param goroot Its `src` folder. */
  constructor(
    private readonly goroot: string | undefined,
    private readonly edited: ReadonlyMap<string, 'goroot' | 'module'> = new Map(),
  ) {
    this.editsGoroot = [...edited.values()].includes('goroot')
  }

  has(path: string): boolean {
    return this.edited.has(path)
  }

  after(overlay: ReadonlyMap<string, Uint8Array>, disk: Disk, paths: Iterable<string> = overlay.keys()): LibraryEdits {
    const added = [...paths].flatMap((path) => {
      const bytes = overlay.get(path)
      const library = this.has(path) ? undefined : this.libraryOf(path, disk)
      return bytes && library && !isOnDisk(path, bytes, disk) ? [[path, library] as const] : []
    })
    return added.length > 0 ? new LibraryEdits(this.goroot, new Map([...this.edited, ...added])) : this
  }

  private libraryOf(path: string, disk: Disk): 'goroot' | 'module' | undefined {
    if (this.goroot && path.endsWith('.go') && disk.paths.within(this.goroot, path) !== undefined) return 'goroot'
    return disk.isFixed(path) ? 'module' : undefined
  }
}

function isOnDisk(path: string, bytes: Uint8Array, disk: Disk): boolean {
  try {
    const saved = disk.readFile(path)
    return saved !== undefined && sameBytes(saved, bytes)
  } catch {
    return false
  }
}
