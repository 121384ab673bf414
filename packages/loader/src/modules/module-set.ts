import type { FileReader } from '../files/file-reader'
import { ambiguity, type Dependencies, type Location, type NotFound, notInStd, type Tree } from './dependencies'
import { joinPath, looksStandard, pathBelow, prefixesOf } from './import-path'
import type { MissingModule } from './missing'
import { isInNestedModule, packageIn } from './module-tree'
import type { Workspace } from './workspace'

/** The main modules and their dependencies: turns import paths into directories, and back. */
export class ModuleSet {
  readonly workspace: Workspace
  readonly mainTrees: readonly Tree[]
  private readonly reader: FileReader
  private readonly dependencies: Dependencies

  constructor(reader: FileReader, workspace: Workspace, dependencies: Dependencies) {
    this.reader = reader
    this.workspace = workspace
    this.mainTrees = workspace.mainModules.map(({ module, modFile }) => ({ module, ignores: modFile.ignores }))
    this.dependencies = dependencies
  }

  /** The one package with this well-formed import path. */
  find(path: string): Location | NotFound {
    const inMain = this.findInMain(path)
    let others = this.dependencies.find(path, false)
    if (inMain.length === 0 && Array.isArray(others) && others.length === 0) others = this.dependencies.find(path, true)
    const found = Array.isArray(others) ? [...inMain, ...others] : inMain
    if (found.length === 1) return found[0]
    if (found.length > 1)
      return ambiguity(
        path,
        found.map(({ dir }) => dir),
      )
    if (!Array.isArray(others)) return others
    const owner = this.mainTrees.find(({ module }) => pathBelow(module.path, path) !== undefined)
    if (owner) return { reason: `module ${owner.module.path} has no package ${path}` }
    const isReplaced = prefixesOf(path).some((prefix) => this.workspace.replacements.replacesEveryVersionOf(prefix))
    return looksStandard(path) && !isReplaced ? notInStd(path) : this.dependencies.explainMissing(path)
  }

  findInMain(path: string): Location[] {
    return this.mainTrees.flatMap(({ module }) => packageIn(this.reader, module, path))
  }

  /** The main modules and the dependencies whose path `wanted` accepts. */
  trees(wanted: (modulePath: string) => boolean): Tree[] {
    return [...this.mainTrees.filter(({ module }) => wanted(module.path)), ...this.dependencies.trees(wanted)]
  }

  missingAmong(wanted: (modulePath: string) => boolean): MissingModule[] {
    return this.dependencies.missingAmong(wanted)
  }

  /** The module that a directory belongs to, and the directory's import path. */
  owner(dir: string): { tree: Tree; path: string } | undefined {
    const inMain = this.innermost(this.mainTrees, dir)
    const maybeVendored = inMain && pathBelow(`${inMain.tree.module.path}/vendor`, inMain.path)
    if (inMain && !maybeVendored) return inMain
    return (
      this.innermost(
        this.dependencies.trees(() => true),
        dir,
      ) ?? inMain
    )
  }

  private innermost(trees: readonly Tree[], dir: string): { tree: Tree; path: string } | undefined {
    for (const tree of trees.toSorted((a, b) => b.module.dir.length - a.module.dir.length)) {
      const relative = this.reader.paths.within(tree.module.dir, dir)
      if (relative === undefined || isInNestedModule(this.reader, tree.module, relative)) continue
      return { tree, path: joinPath(tree.module.path, relative) }
    }
    return undefined
  }
}
