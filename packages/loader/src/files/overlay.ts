import type { FileSystem } from './file-system'
import { memoryFileSystem } from './memory'
import { Paths } from './paths'

/** `base`, with the files of `overlay` in place of its own or beside them. */
export function withOverlay(base: FileSystem, overlay: ReadonlyMap<string, Uint8Array>): FileSystem {
  if (overlay.size === 0) return base
  const top = memoryFileSystem(Object.fromEntries(overlay), base.pathStyle)
  const paths = new Paths(base.pathStyle)
  return {
    pathStyle: base.pathStyle,
    readFile: (path) => top.readFile(path) ?? base.readFile(path),
    readHead: (path, length) => top.readHead(path, length) ?? base.readHead(path, length),
    kindOf: (path) => top.kindOf(path) ?? base.kindOf(path),
    realPath: (path) => base.realPath(path) ?? top.realPath(path),
    readDirectory(path) {
      const added = top.readDirectory(path)
      const present = base.readDirectory(path)
      if (added === undefined || present === undefined) return added ?? present
      const names = new Set(present.map((entry) => paths.key(entry.name)))
      return [...present, ...added.filter((entry) => !names.has(paths.key(entry.name)))]
    },
  }
}
