import { LoadError } from '../failure'
import type { FileReader } from '../files/file-reader'
import type { Settings } from '../settings'
import type { Dependencies, Location, NotFound, Tree } from './dependencies'
import { looksStandard, pathBelow, prefixesOf } from './import-path'
import { type MissingModule, mergeMissing, notDownloaded } from './missing'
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
  /** The go.mod files that selecting versions had to do without. While there are any, `selected` may be too low. */
  private readonly unread: MissingModule[] = []
  private readonly present = new Map<string, Tree | undefined>()
  private readonly satisfied = new Set<string>()

  constructor(reader: FileReader, workspace: Workspace, settings: Settings) {
    this.reader = reader
    this.workspace = workspace
    this.cache = new ModuleCache(reader, workspace, settings)
    const isLazy = !workspace.hasWorkFile && isPruned(workspace.goVersion) && settings.moduleMode !== 'mod'
    this.listed = isLazy ? listedVersions(workspace) : undefined
  }

  find(path: string, thorough: boolean): Location[] | NotFound {
    const selection = thorough ? this.wholeSelection() : (this.listed ?? this.wholeSelection())
    if (selection !== this.listed && this.isUndecided(path, selection)) {
      const missing = mergeMissing(this.unread)
      return { reason: `the go.mod of ${notDownloaded(missing[0])}, so versions cannot be selected`, missing }
    }
    const found: Location[] = []
    const absent: ModuleVersion[] = []
    for (const prefix of prefixesOf(path)) {
      const version = selection.get(prefix)
      if (version === undefined) continue
      const module = { path: prefix, version }
      const tree = this.treeOf(module)
      if (tree === undefined) absent.push(module)
      const provided = tree ? packageIn(this.reader, tree.module, path) : []
      if (provided.length > 0) this.requireSatisfied(module)
      found.push(...provided)
    }
    return found.length > 0 || absent.length === 0 ? found : this.explainAbsence(absent)
  }

  explainMissing(path: string): NotFound {
    const { replacements } = this.workspace
    const unrequired = prefixesOf(path).find(
      (prefix) => replacements.replacesEveryVersionOf(prefix) && !this.wholeSelection().has(prefix),
    )
    if (unrequired)
      return { reason: `module ${unrequired} is replaced but not required; to add it: go get ${unrequired}` }
    return { reason: `no required module provides package ${path}; to add it: go get ${path}` }
  }

  trees(wanted: (modulePath: string) => boolean): Tree[] {
    return [...this.wholeSelection()].flatMap(
      ([path, version]) => (wanted(path) && this.treeOf({ path, version })) || [],
    )
  }

  /** A module with no sum for its files is in the graph only for its requirements, and no build can use it. */
  missingAmong(wanted: (modulePath: string) => boolean): MissingModule[] {
    const selection = this.listed ?? this.wholeSelection()
    if (selection !== this.listed && this.unread.length > 0) return this.unread
    return [...selection]
      .flatMap(([path, version]) => (wanted(path) && !this.treeOf({ path, version }) ? { path, version } : []))
      .flatMap((module) => this.lackingFiles(module) ?? [])
      .filter(({ checksums }) => checksums.files.length > 0)
  }

  /** Whether a go.mod that is not there could change which version provides `path`, or whether any does. */
  private isUndecided(path: string, selection: Selection): boolean {
    if (this.unread.length === 0) return false
    const { replacements, mainModules } = this.workspace
    const provider = prefixesOf(path).find((prefix) => selection.has(prefix))
    if (provider === undefined) {
      const isOwn = mainModules.some(({ module }) => pathBelow(module.path, path) !== undefined)
      return this.listed === undefined && !isOwn && !looksStandard(path)
    }
    if (this.listed?.has(provider)) return false
    const source = replacements.sourceOf({ path: provider, version: selection.get(provider) ?? '' })
    return !(typeof source === 'string' && replacements.replacesEveryVersionOf(provider))
  }

  /** Of the modules that could provide a package, longest path first, one is fetched at a time. */
  private explainAbsence(candidates: readonly ModuleVersion[]): NotFound {
    const [longest] = candidates
    const source = this.workspace.replacements.sourceOf(longest)
    if (typeof source === 'string') return { reason: this.cache.explainBadReplacement(longest.path, source) }
    const lacking = candidates.flatMap((module) => this.lackingFiles(module) ?? [])
    const module = lacking.find(({ checksums }) => checksums.files.length > 0) ?? lacking[0]
    return { reason: notDownloaded(module), missing: [module] }
  }

  private lackingFiles(module: ModuleVersion): MissingModule | undefined {
    const source = this.workspace.replacements.sourceOf(module)
    return typeof source === 'string' ? undefined : this.cache.lacking(source, 'files')
  }

  private wholeSelection(): Selection {
    const requirementsOf = (module: ModuleVersion): Requirements | undefined => {
      const source = this.workspace.replacements.sourceOf(module)
      const requirements = this.cache.requirementsOf(source)
      if (requirements === undefined && typeof source !== 'string')
        this.unread.push(this.cache.lacking(source, 'go.mod'))
      return requirements
    }
    this.selected ??= new Map([
      ...selectVersions(this.workspace, requirementsOf),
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
