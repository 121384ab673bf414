/**
 * Minimal version selection: each module is used at the highest version that anything in the module graph requires.
 *
 * From Go 1.17 on a go.mod lists all that its packages need, so the graph is pruned: the requirements of such a module
 * count, but their own go.mod files are not opened. Below an older module nothing is pruned.
 */
import { type ModuleVersion, moduleKey, type Requirements } from './mod-file'
import { compareModuleVersions, releaseOf } from './versions'
import type { Workspace } from './workspace'

/** Versions by module path. The main modules are not among them. */
export type Selection = ReadonlyMap<string, string>

export function isPruned(goVersion: string | undefined): boolean {
  return releaseOf(goVersion) >= 17
}

/** The versions that the main modules name themselves. */
export function listedVersions(workspace: Workspace): Selection {
  return new ModuleGraph(workspace, () => undefined).selection()
}

/** The versions of the whole graph. */
export function selectVersions(workspace: Workspace, requirementsOf: RequirementsOf): Selection {
  const graph = new ModuleGraph(workspace, requirementsOf)
  if (workspace.hasWorkFile) graph.openRaisedModules()
  return graph.selection()
}

/** Gives `undefined` for a go.mod that was never downloaded. */
type RequirementsOf = (module: ModuleVersion) => Requirements | undefined

/** How far to go below a pruned module: no further, to what it requires as for a main module, or all the way. */
type Reach = 'none' | 'direct' | 'all'

class ModuleGraph {
  private readonly workspace: Workspace
  private readonly requirementsOf: RequirementsOf
  private readonly excluded: ReadonlySet<string>
  private readonly mainPaths: ReadonlySet<string>
  private readonly versions = new Map<string, string>()
  private readonly opened = new Set<string>()

  constructor(workspace: Workspace, requirementsOf: RequirementsOf) {
    this.workspace = workspace
    this.requirementsOf = requirementsOf
    this.excluded = new Set(workspace.mainModules.flatMap(({ modFile }) => modFile.excludes.map(moduleKey)))
    this.mainPaths = new Set(workspace.mainModules.map(({ module }) => module.path))
    for (const { modFile } of workspace.mainModules) this.open(modFile, 'direct')
  }

  selection(): Selection {
    return this.versions
  }

  /**
   * One module of a workspace can raise a dependency of another, whose go.mod then no longer lists all that is needed.
   * So a raised module is opened as if it were a main one, and so on for whatever of its own requirements is raised.
   */
  openRaisedModules(): void {
    const raisedSoFar: ModuleVersion[] = []
    const done = new Set<string>()
    for (;;) {
      const sources = [
        ...this.workspace.mainModules.map(({ modFile }) => modFile),
        ...raisedSoFar.map((module) => this.requirementsOf(this.selected(module))),
      ]
      const raised = [...sources.flatMap((source) => this.allowed(source)), ...raisedSoFar].flatMap((module) => {
        const selected = this.selected(module)
        return selected.version === module.version || done.has(moduleKey(selected)) ? [] : selected
      })
      if (raised.length === 0) return
      for (const module of raised) {
        raisedSoFar.push(module)
        done.add(moduleKey(module))
        this.open(this.requirementsOf(module), 'direct')
      }
    }
  }

  private open(start: Requirements | undefined, startReach: Reach): void {
    const pending = [{ requirements: start, reach: startReach }]
    for (const { requirements, reach } of pending) {
      const below = reach === 'all' || !isPruned(requirements?.goVersion) ? 'all' : 'none'
      for (const module of this.allowed(requirements)) {
        this.raise(module)
        const key = `${moduleKey(module)} ${below}`
        if ((reach === 'none' && below === 'none') || this.opened.has(key)) continue
        this.opened.add(key)
        pending.push({ requirements: this.requirementsOf(module), reach: below })
      }
    }
  }

  private selected({ path, version }: ModuleVersion): ModuleVersion {
    return { path, version: this.versions.get(path) ?? version }
  }

  private allowed(requirements: Requirements | undefined): ModuleVersion[] {
    return requirements?.requires.filter((module) => !this.excluded.has(moduleKey(module))) ?? []
  }

  private raise({ path, version }: ModuleVersion): void {
    if (this.mainPaths.has(path)) return
    const current = this.versions.get(path)
    if (current === undefined || compareModuleVersions(version, current) > 0) this.versions.set(path, version)
  }
}
