import type { Host } from '@gotc/loader'
import { Paths } from '@gotc/loader/internal'

/** The result of {@link findConfig}. */
export interface ConfigSearch {
  readonly path: string | undefined
  /** Where it looked, `path` included. A change at any of these may change the configuration. */
  readonly searched: readonly string[]
}

/** The nearest gotc.json in `host.dir` or above it. */
export function findConfig({ fileSystem, dir }: Host): ConfigSearch {
  const paths = new Paths(fileSystem.pathStyle)
  const searched: string[] = []
  for (let folder = paths.resolve(dir, dir); ; folder = paths.parent(folder)) {
    const path = paths.join(folder, 'gotc.json')
    searched.push(path)
    try {
      if (fileSystem.kindOf(path) === 'file') return { path, searched }
    } catch {
      // A folder that cannot be searched is none of the project's.
    }
    if (paths.parent(folder) === folder) return { path: undefined, searched }
  }
}
