import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Settings } from '../settings'
import type { Dependencies, Location, NotFound, Tree } from './dependencies'
import { prefixesOf } from './import-path'
import { type ModuleVersion, moduleKey, type Requirements } from './mod-file'
import { ModuleCache } from './module-cache'
import { packageIn } from './module-tree'
import { isPruned, listedVersions, type Selection, selectVersions } from './version-selection'
import { compareModuleVersions, DEFAULT_GO_VERSION } from './versions'
import type { Workspace } from './workspace'

/** Dependencies at their selected versions, in the module cache or wherever a replacement puts them. */
export class BuildList implements Dependencies {
  private readonly reader: FileReader
  private readonly workspace: Workspace
  private readonly cache: ModuleCache
  /**
   * A lone, pruned go.mod lists the selected version of all it needs, which spares reading the module graph. With
   * `-mod=mod` Go would correct the list, so it is not trusted.
   */
  private readonly listed: Selection | undefined
  private selected: Selection | undefined
  private readonly present = new Map<string, Tree | undefined>()
  private readonly satisfied = new Set<string>()

  constructor(reader: FileReader, workspace: Workspace, { moduleCache, moduleMode }: Settings) {
    this.reader = reader
    this.workspace = workspace
    this.cache = new ModuleCache(reader, moduleCache)
    const isLazy = !workspace.hasWorkFile && isPruned(workspace.goVersion) && moduleMode !== 'mod'
    this.listed = isLazy ? listedVersions(workspace) : undefined
  }

  find(path: string, thorough: boolean): Location[] | NotFound {
    const selection = thorough ? this.wholeSelection() : (this.listed ?? this.wholeSelection())
    const found: Location[] = []
    let absent: ModuleVersion | undefined
    for (const prefix of prefixesOf(path)) {
      const version = selection.get(prefix)
      if (version === undefined) continue
      const module = { path: prefix, version }
      const tree = this.treeOf(module)
      if (tree === undefined) absent ??= module
      const provided = tree ? packageIn(this.reader, tree.module, path) : []
      if (provided.length > 0) this.requireSatisfied(module)
      found.push(...provided)
    }
    if (found.length > 0 || absent === undefined) return found
    return { reason: this.cache.explainAbsence(absent.path, this.workspace.replacements.sourceOf(absent)) }
  }

  explainMissing(path: string): string {
    const { replacements } = this.workspace
    const unrequired = prefixesOf(path).find(
      (prefix) => replacements.replacesEveryVersionOf(prefix) && !this.wholeSelection().has(prefix),
    )
    if (unrequired) return `module ${unrequired} is replaced but not required; to add it: go get ${unrequired}`
    return `no required module provides package ${path}; to add it: go get ${path}`
  }

  trees(wanted: (modulePath: string) => boolean): Tree[] {
    return [...this.wholeSelection()].flatMap(
      ([path, version]) => (wanted(path) && this.treeOf({ path, version })) || [],
    )
  }

  private wholeSelection(): Selection {
    this.selected ??= new Map([
      ...selectVersions(this.workspace, (module) => this.requirementsOf(module)),
      // Even if go.mod is untidy, one module must not come in two versions.
      ...(this.listed ?? []),
    ])
    return this.selected
  }

  /** After a merge or an edit, go.mod may list less than a module in use needs. That would give spurious errors. */
  private requireSatisfied(module: ModuleVersion): void {
    const { listed, workspace } = this
    if (!listed?.has(module.path) || this.satisfied.has(module.path)) return
    const excluded = workspace.mainModules[0].modFile.excludes.map(moduleKey)
    for (const needed of this.requirementsOf(module)?.requires ?? []) {
      const version = listed.get(needed.path) ?? needed.version
      if (compareModuleVersions(version, needed.version) >= 0 || excluded.includes(moduleKey(needed))) continue
      throw new LoadError(
        'module',
        `${workspace.file}: lists ${needed.path} ${version}, but ${moduleKey(module)} needs ${needed.version}; to update it: go mod tidy`,
      )
    }
    this.satisfied.add(module.path)
  }

  private treeOf(module: ModuleVersion): Tree | undefined {
    const key = moduleKey(module)
    if (!this.present.has(key)) this.present.set(key, this.readTree(module))
    return this.present.get(key)
  }

  private readTree(module: ModuleVersion): Tree | undefined {
    const dir = this.cache.dirOf(this.workspace.replacements.sourceOf(module))
    if (dir === undefined) return undefined
    const { goVersion = DEFAULT_GO_VERSION, ignores = [] } = this.requirementsOf(module) ?? {}
    return { module: { ...module, dir, goVersion }, ignores }
  }

  private requirementsOf(module: ModuleVersion): Requirements | undefined {
    return this.cache.requirementsOf(this.workspace.replacements.sourceOf(module))
  }
}
