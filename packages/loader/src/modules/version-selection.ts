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
  const selector = new Selector(workspace)
  for (const { modFile } of workspace.mainModules) selector.require(modFile.requires)
  return selector.selection()
}

/** The versions of the whole graph. `requirementsOf` gives `undefined` for a go.mod that was never downloaded. */
export function selectVersions(
  workspace: Workspace,
  requirementsOf: (module: ModuleVersion) => Requirements | undefined,
): Selection {
  const selector = new Selector(workspace)
  const pending: { module: ModuleVersion; pruned: boolean }[] = []
  const visited = new Set<string>()

  function visit(module: ModuleVersion, pruned: boolean): void {
    const key = `${moduleKey(module)} ${pruned}`
    if (visited.has(key)) return
    visited.add(key)
    pending.push({ module, pruned })
  }

  const roots = workspace.mainModules.flatMap(({ module, modFile }) =>
    selector.require(modFile.requires).map((required) => ({ required, pruned: isPruned(module.goVersion) })),
  )
  for (const { required, pruned } of roots) visit(required, pruned)

  while (pending.length > 0) {
    for (let next = pending.pop(); next; next = pending.pop()) {
      const requirements = requirementsOf(next.module)
      if (requirements === undefined) continue
      const requires = selector.require(requirements.requires)
      if (!next.pruned || !isPruned(requirements.goVersion)) for (const required of requires) visit(required, false)
    }
    // A root may have been raised above the version that was opened, and it is the raised one that gets built.
    for (const { required } of roots) visit(selector.raised(required), true)
  }
  return selector.selection()
}

class Selector {
  private readonly workspace: Workspace
  private readonly excluded: ReadonlySet<string>
  private readonly versions = new Map<string, string>()

  constructor(workspace: Workspace) {
    this.workspace = workspace
    this.excluded = new Set(workspace.mainModules.flatMap(({ modFile }) => modFile.excludes.map(moduleKey)))
  }

  /** Takes requirements into account, and returns those that are not excluded. */
  require(requires: readonly ModuleVersion[]): ModuleVersion[] {
    const allowed = requires.filter((module) => !this.excluded.has(moduleKey(module)))
    for (const { path, version } of allowed) {
      const current = this.versions.get(path)
      if (current === undefined || compareModuleVersions(version, current) > 0) this.versions.set(path, version)
    }
    return allowed
  }

  raised({ path, version }: ModuleVersion): ModuleVersion {
    const isMain = this.workspace.mainModules.some(({ module }) => module.path === path)
    return { path, version: isMain ? version : (this.versions.get(path) ?? version) }
  }

  selection(): Selection {
    const selection = new Map(this.versions)
    for (const { module } of this.workspace.mainModules) selection.delete(module.path)
    return selection
  }
}
