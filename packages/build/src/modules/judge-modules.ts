// Unless it has `-mod=mod`, the go command refuses to build where it would have to change go.mod or go.sum first.
import { isPruned, isVendored, listedVersions, ModuleCache } from '@gotc/loader/internal'
import type { Site } from '../support/site'
import { SumFile } from './checksums'
import { judgeGoLine, judgeToolchainLine, judgeWorkGoLine } from './go-line'
import { judgeGodebugLines } from './godebug-lines'
import { ModLines } from './mod-lines'
import { readModuleGraph } from './module-graph'
import { judgeListedVersions, judgeSharedSources, judgeUnlistedModules, modulesInUse } from './requirements'

export function judgeModules(site: Site): void {
  const { modules, settings } = site.catalog
  if (!modules) return
  const { workspace } = modules
  const lines = new ModLines(site, workspace.file)
  judgeGodebugLines(site, lines)
  if (workspace.hasWorkFile) judgeWorkGoLine(site, workspace, lines)
  if (settings.moduleMode === 'mod') return
  if (!workspace.hasWorkFile) judgeToolchainLine(site, workspace, lines)
  if (isVendored(site.reader, workspace, settings)) return

  const listed = listedVersions(workspace)
  const isLazy = !workspace.hasWorkFile && isPruned(workspace.goVersion)
  judgeUnlistedModules(site, listed, isLazy)
  // A workspace keeps the sums that it lacks in a file of its own, and leaves each go.mod as it is.
  if (workspace.hasWorkFile) return

  const cache = new ModuleCache(site.reader, workspace, settings)
  const sums = new SumFile(site, workspace, cache)
  // From Go 1.17 on, only the go.mod files of the modules that provide packages are read.
  const { read, selection } = isLazy
    ? { read: modulesInUse(site), selection: listed }
    : readModuleGraph(site, workspace, cache, sums, lines)
  judgeListedVersions(site, workspace, selection ?? listed, lines)
  judgeSharedSources(site, workspace, selection ?? listed, lines)
  judgeGoLine(site, workspace, read, lines)
  if (selection) sums.judgeImports(selection)
  sums.judgeForm()
}
