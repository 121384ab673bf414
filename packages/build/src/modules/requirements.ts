import type { Module, PackageNode } from '@gotc/loader'
import { compareModuleVersions, moduleKey, type Selection, type Workspace } from '@gotc/loader/internal'
import type { Site } from '../support/site'
import type { ModLines } from './mod-lines'

/** The dependencies that provide packages. */
export function modulesInUse({ graph }: Site): Module[] {
  const modules = graph.packages.flatMap(({ module }) => (module?.version === undefined ? [] : module))
  return [...new Map(modules.map((module) => [module.path, module])).values()]
}

/**
 * go.mod must list each module that the main module imports from.
 *
 * @param isLazy Whether it must list the modules that those import from too, as it must from Go 1.17 on.
 */
export function judgeUnlistedModules(site: Site, listed: Selection, isLazy: boolean): void {
  const isUnlisted = (module: Module | undefined): module is Module =>
    module?.version !== undefined && !listed.has(module.path)
  const mustList = ({ module }: PackageNode): boolean =>
    module?.version === undefined || (isLazy && !isUnlisted(module))
  for (const node of site.graph.packages.filter(mustList)) {
    for (const edge of node.imports) {
      const module = edge.kind === 'source' ? site.node(edge.id)?.module : undefined
      if (!isUnlisted(module)) continue
      const message = `go.mod does not require module ${module.path}, which provides package ${edge.path}; to add it: go get ${module.path}@${module.version}`
      site.refuse(site.importIn(node, edge.path), 'MissingRequirement', message)
    }
  }
}

/** Each requirement must name the version that is selected. */
export function judgeListedVersions(site: Site, workspace: Workspace, selection: Selection, lines: ModLines): void {
  const { requires, excludes } = workspace.mainModules[0].modFile
  const excluded = new Set(excludes.map(moduleKey))
  for (const module of requires) {
    const selected = selection.get(module.path) ?? module.version
    const defect = excluded.has(moduleKey(module))
      ? 'is excluded'
      : compareModuleVersions(selected, module.version) > 0 && `is below the selected ${selected}`
    if (defect)
      site.refuse(
        lines.requirement(module),
        'UntidyModFile',
        `${moduleKey(module)} ${defect}; to update go.mod: go mod tidy`,
      )
  }
}

/** No folder, and no version of a module, may stand for two modules. Folders are told apart by their spelling. */
export function judgeSharedSources(site: Site, workspace: Workspace, selection: Selection, lines: ModLines): void {
  const { replacements } = workspace.mainModules[0].modFile
  const users = new Map<string, string>()
  for (const [path, version] of selection) {
    const own = replacements.filter((it) => it.path === path)
    const { target = { path, version } } =
      own.find((it) => it.version === version) ?? own.find((it) => !it.version) ?? {}
    const source = typeof target === 'string' ? target : moduleKey(target)
    const other = users.get(source)
    users.set(source, path)
    if (other === undefined) continue
    const replaced = source === moduleKey({ path, version }) ? other : path
    const message = `${source} used for two different module paths (${other} and ${path})`
    site.refuse(lines.spotOf('replace', replaced), 'SharedReplacement', message)
  }
}
