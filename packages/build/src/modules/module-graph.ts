// The go.mod files that the go command reads when the main module is older than Go 1.17: those of the whole graph.
import {
  type ModuleCache,
  type ModuleVersion,
  moduleKey,
  type Selection,
  selectVersions,
  type Workspace,
} from '@gotc/loader/internal'
import type { Site } from '../support/site'
import type { SumFile } from './checksums'
import type { Versioned } from './go-line'
import type { ModLines } from './mod-lines'

export interface ModuleGraph {
  readonly read: readonly Versioned[]
  /** Not known if a go.mod is not at hand, or has no sum. */
  readonly selection: Selection | undefined
}

/** Each go.mod must be there, and go.sum must vouch for it. The requirement that leads to it is blamed. */
export function readModuleGraph(
  site: Site,
  workspace: Workspace,
  cache: ModuleCache,
  sums: SumFile,
  lines: ModLines,
): ModuleGraph {
  const read: Versioned[] = []
  const roots = new Map(workspace.mainModules[0].modFile.requires.map((module) => [moduleKey(module), module]))
  let isWhole = true
  const selection = selectVersions(workspace, (module: ModuleVersion) => {
    const root = roots.get(moduleKey(module)) ?? module
    const source = workspace.replacements.sourceOf(module)
    const requirements = cache.requirementsOf(source)
    if (typeof source !== 'string') {
      const fault = sums.modFileFault(source)
      if (fault) site.refuse(lines.requirement(root), ...fault)
      isWhole &&= !fault
    } else if (!requirements) {
      site.refuse(lines.requirement(root), 'UntidyModFile', cache.explainBadReplacement(module.path, source))
    }
    isWhole &&= requirements !== undefined
    read.push({ path: module.path, goVersion: requirements?.goVersion })
    for (const needed of requirements?.requires ?? [])
      if (!roots.has(moduleKey(needed))) roots.set(moduleKey(needed), root)
    return requirements
  })
  return { read, selection: isWhole ? selection : undefined }
}
