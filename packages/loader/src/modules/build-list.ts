import type { FileReader } from '../files/file-reader'
import type { Module } from '../graph/package-graph'
import type { Dependencies, Location, NotFound, Tree } from './dependencies'
import { pathBelow, prefixesOf } from './import-path'
import { type ModuleVersion, moduleKey, parseRequirements, type Requirements } from './mod-file'
import { isPruned, listedVersions, type Selection, selectVersions } from './version-selection'
import type { Workspace } from './workspace'

/** Dependencies at their selected versions, in the module cache or wherever a replacement puts them. */
export class BuildList implements Dependencies {
  private readonly reader: FileReader
  private readonly workspace: Workspace
  private readonly moduleCache: string | undefined
  /** A lone, pruned go.mod lists the selected version of all it needs, which spares reading the module graph. */
  private readonly listed: Selection | undefined
  private selected: Selection | undefined
  private readonly requirements = new Map<string, Requirements | undefined>()
  private readonly present = new Map<string, Tree | undefined>()

  constructor(reader: FileReader, workspace: Workspace, moduleCache: string | undefined) {
    this.reader = reader
    this.workspace = workspace
    this.moduleCache = moduleCache
    this.listed = !workspace.hasWorkFile && isPruned(workspace.goVersion) ? listedVersions(workspace) : undefined
  }

  find(path: string, thorough: boolean): Location[] | NotFound {
    const selection = thorough ? this.wholeSelection() : (this.listed ?? this.wholeSelection())
    const found: Location[] = []
    let absent: ModuleVersion | undefined
    for (const prefix of prefixesOf(path)) {
      const version = selection.get(prefix)
      if (version === undefined) continue
      const tree = this.treeOf({ path: prefix, version })
      if (tree === undefined) absent ??= { path: prefix, version }
      else found.push(...packageIn(this.reader, tree.module, path))
    }
    return found.length === 0 && absent ? { reason: this.explainAbsence(absent) } : found
  }

  explainMissing(path: string): string {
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

  private treeOf(module: ModuleVersion): Tree | undefined {
    const key = moduleKey(module)
    if (!this.present.has(key)) {
      const dir = this.dirOf(module)
      let tree: Tree | undefined
      if (dir !== undefined && this.reader.kindOf(dir) === 'directory') {
        const { goVersion, ignores = [] } = this.requirementsOf(module) ?? {}
        tree = { module: { ...module, dir, goVersion }, ignores }
      }
      this.present.set(key, tree)
    }
    return this.present.get(key)
  }

  private requirementsOf(module: ModuleVersion): Requirements | undefined {
    const key = moduleKey(module)
    if (!this.requirements.has(key)) this.requirements.set(key, this.readRequirements(module))
    return this.requirements.get(key)
  }

  /** The cache holds the go.mod of many a version whose files it never needed. */
  private readRequirements(module: ModuleVersion): Requirements | undefined {
    const source = this.workspace.replacementOf(module) ?? module
    const dir = this.dirOf(module)
    const candidates = [
      typeof source === 'string' ? undefined : this.inCache(`cache/download/${source.path}/@v/${source.version}.mod`),
      dir && this.reader.paths.join(dir, 'go.mod'),
    ]
    for (const file of candidates) {
      const text = file && this.reader.text(file)
      if (file && text !== undefined) return parseRequirements(file, text)
    }
    return undefined
  }

  private dirOf(module: ModuleVersion): string | undefined {
    const source = this.workspace.replacementOf(module) ?? module
    return typeof source === 'string' ? source : this.inCache(moduleKey(source))
  }

  /** The cache spells `A` as `!a`, for file systems that cannot tell it from `a`. */
  private inCache(relative: string): string | undefined {
    const escaped = relative.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)
    return this.moduleCache && this.reader.paths.join(this.moduleCache, escaped)
  }

  private explainAbsence(module: ModuleVersion): string {
    const source = this.workspace.replacementOf(module) ?? module
    if (typeof source === 'string') return `replacement directory ${source} of module ${module.path} does not exist`
    return `module ${moduleKey(source)} is not in the module cache; to download it: go mod download ${module.path}`
  }
}

/** The package `path` of a module, unless it has no Go files there or they belong to a module nested in it. */
export function packageIn(reader: FileReader, module: Module, path: string): Location[] {
  const relative = pathBelow(module.path, path)
  if (relative === undefined) return []
  const dir = reader.paths.join(module.dir, relative)
  return reader.hasGoFiles(dir) && !isInNestedModule(reader, module, relative) ? [{ path, dir, module }] : []
}

export function isInNestedModule(reader: FileReader, module: Module, relative: string): boolean {
  return prefixesOf(relative).some((prefix) => hasModFile(reader, reader.paths.join(module.dir, prefix)))
}

export function hasModFile(reader: FileReader, dir: string): boolean {
  return reader.list(dir).some(({ name, kind }) => name === 'go.mod' && kind !== 'directory')
}
