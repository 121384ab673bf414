import { type FileSystem, type Host, memoryFileSystem } from '@gotc/loader'
import { Paths } from '@gotc/loader/internal'

/** Where verified modules are kept for the loader to read. */
export interface ModuleStore {
  /** A host like the given one that sees the store: its `GOTC_MODULES` names it, and its file system has it. */
  mount<Options extends Host>(host: Options): Options
  /**
   * Adds a folder with these files, all or none. Paths are relative, with slashes, and safe on every system. An entry
   * is named by its content, so one that is there already can stay.
   */
  put(entry: string, files: ReadonlyMap<string, Uint8Array>): void | Promise<void>
}

/** A store that lasts as long as the program. It appears as `folder`, which the host must have no other use for. */
export function memoryModuleStore(folder = '/gotc-modules'): ModuleStore {
  const entries = new Map<string, FileSystem>()

  function over(base: FileSystem, root: string): FileSystem {
    const paths = new Paths(base.pathStyle)
    function ask<Answer>(path: string, question: (fileSystem: FileSystem, path: string) => Answer): Answer {
      const [, entry = '', rest] = /^([^/]+\/[^/]+)(\/.+)$/.exec(paths.within(root, path) ?? '') ?? []
      const stored = entries.get(entry)
      return stored ? question(stored, rest) : question(base, path)
    }
    return {
      pathStyle: base.pathStyle,
      readFile: (path) => ask(path, (fileSystem, name) => fileSystem.readFile(name)),
      readHead: (path, length) => ask(path, (fileSystem, name) => fileSystem.readHead(name, length)),
      readDirectory: (path) => ask(path, (fileSystem, name) => fileSystem.readDirectory(name)),
      kindOf: (path) => ask(path, (fileSystem, name) => fileSystem.kindOf(name)),
      realPath: (path) => (paths.within(root, path) === undefined ? base.realPath(path) : path),
    }
  }

  return {
    mount(host) {
      const root = new Paths(host.fileSystem.pathStyle).resolve(host.dir, folder)
      return { ...host, fileSystem: over(host.fileSystem, root), env: { ...host.env, GOTC_MODULES: root } }
    },
    put(entry, files) {
      entries.set(entry, memoryFileSystem(Object.fromEntries([...files].map(([name, bytes]) => [`/${name}`, bytes]))))
    },
  }
}
