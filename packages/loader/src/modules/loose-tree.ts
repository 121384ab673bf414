/** A tree with no go.mod, taken for one module. Such code is from before modules, or a part of something larger. */
import type { FileReader } from '../files/file-reader'
import type { Dependencies, Location, NotFound, Tree } from './dependencies'
import { joinPath } from './import-path'
import { parseModFile } from './mod-file'
import type { Module } from './module'
import { packageIn } from './module-tree'
import { Replacements } from './replacements'
import type { Workspace } from './workspace'

/** The module that stands in for the go.mod which a tree lacks. */
export interface AssumedModule {
  /** The module path that its imports of its own folders imply, else `_`. */
  readonly path: string
  /** The top of the tree. */
  readonly dir: string
}

export function assumedWorkspace(reader: FileReader, { path, dir }: AssumedModule, release: number): Workspace {
  const file = reader.paths.join(dir, 'go.mod')
  const goVersion = `1.${release}`
  const modFile = parseModFile(file, `module ${path}\ngo ${goVersion}\n`)
  return {
    file,
    dir,
    hasWorkFile: false,
    goVersion,
    toolchain: undefined,
    mainModules: [{ module: { path, version: undefined, dir, goVersion }, file, modFile }],
    replacements: new Replacements(reader.paths, []),
  }
}

/** What such a tree can import beside its folders by their full path: its vendor folder, and what GOPATH allowed. */
export function looseDependencies(reader: FileReader, main: Module): Dependencies {
  return {
    find(path: string, thorough: boolean): Location[] {
      if (!thorough) return []
      const dir = reader.paths.join(main.dir, `vendor/${path}`)
      if (reader.hasGoFiles(dir)) return [{ path, dir, module: { path, version: 'v0.0.0', dir, goVersion: undefined } }]
      return [path, `src/${path}`].flatMap((folder) => packageIn(reader, main, joinPath(main.path, folder))).slice(0, 1)
    },
    explainMissing: (path): NotFound => ({
      reason: `no go.mod says which module provides package ${path}; to create one: go mod init`,
      missing: [],
    }),
    trees: (): Tree[] => [],
    missingAmong: () => [],
  }
}
