import { toBytes } from './content'
import type { DirectoryEntry, FileContent, FileSystem, PathStyle } from './file-system'
import { Paths } from './paths'

/** A file's content, or a symbolic link to an absolute or relative path. */
export type MemoryEntry = FileContent | { readonly symlink: string }

type Item =
  | { readonly kind: 'file'; readonly path: string; readonly bytes: Uint8Array }
  | { readonly kind: 'directory'; readonly path: string; readonly entries: DirectoryEntry[] }
  | { readonly kind: 'symlink'; readonly path: string; readonly target: string }

/** As on Linux, a path that takes more links than this is taken for a loop. */
const MAX_LINKS = 40

/**
 * A file system that holds the given files, by absolute path. Their directories are implied.
 *
 * @throws If a path is not absolute, or is given twice.
 */
export function memoryFileSystem(
  files: Readonly<Record<string, MemoryEntry>>,
  pathStyle: PathStyle = 'posix',
): FileSystem {
  const paths = new Paths(pathStyle)
  const items = new Map<string, Item>()

  function add(item: Item): void {
    if (items.has(paths.key(item.path))) throw new TypeError(`memoryFileSystem: ${item.path} is given twice`)
    items.set(paths.key(item.path), item)
    const dir = paths.parent(item.path)
    if (dir === item.path) return
    const entry = { name: paths.baseName(item.path), kind: item.kind }
    const parent = items.get(paths.key(dir))
    if (parent?.kind === 'directory') parent.entries.push(entry)
    else add({ kind: 'directory', path: dir, entries: [entry] })
  }

  function find(path: string, budget = { links: MAX_LINKS }): Item | undefined {
    let item = items.get(paths.key(path))
    if (item === undefined && paths.parent(path) !== path) {
      const parent = find(paths.parent(path), budget)
      item = parent && items.get(paths.key(paths.join(parent.path, paths.baseName(path))))
    }
    if (item?.kind !== 'symlink') return item
    return budget.links-- > 0 ? find(paths.resolve(paths.parent(item.path), item.target), budget) : undefined
  }

  function readFile(path: string): Uint8Array | undefined {
    const item = find(path)
    return item?.kind === 'file' ? item.bytes : undefined
  }

  for (const [name, entry] of Object.entries(files)) {
    if (!paths.isAbsolute(name)) throw new TypeError(`memoryFileSystem: ${name} is not an absolute path`)
    const path = paths.resolve(name, name)
    if (typeof entry !== 'string' && 'symlink' in entry) add({ kind: 'symlink', path, target: entry.symlink })
    else add({ kind: 'file', path, bytes: toBytes(entry) })
  }

  return {
    pathStyle,
    readFile,
    readHead: (path, length) => readFile(path)?.subarray(0, length),
    readDirectory(path) {
      const item = find(path)
      return item?.kind === 'directory' ? [...item.entries] : undefined
    },
    kindOf(path) {
      const kind = find(path)?.kind
      return kind === 'symlink' ? undefined : kind
    },
    realPath: (path) => find(path)?.path,
  }
}
