import type { PackageNode } from '@gotc/loader'
import { looksStandard, pathDefect } from '@gotc/loader/internal'
import { stdlibPackages } from '@gotc/stdlib'
import type { Spot } from '../support/refusal'
import type { Site } from '../support/site'
import { caseCollisions, isUnsafeArgument } from './spelling'

/** These mean something else to the go command: as patterns, as requirements, or in an import. */
const RESERVED_PACKAGES = new Set(['all', 'cmd', 'std', 'tool', 'work', 'C'])
const RESERVED_MODULES = new Set(['go', 'toolchain'])

export function judgePackagePaths(site: Site): void {
  // The paths of a tree with no go.mod are gotc's own guess.
  if (site.graph.assumedModule) return
  const spots = new Map<string, () => Spot>()
  for (const node of site.graph.packages) {
    if (node.forTest) continue
    for (const { kind, path } of node.imports)
      if (kind === 'embedded' && !spots.has(path)) spots.set(path, () => site.importIn(node, path))
    if (site.isAdHoc(node) || (node.standard && !node.root)) continue
    spots.set(node.path, () => site.clauseOf(node))
    const defect = defectOf(node) ?? clashOf(site, node)
    if (defect) site.refuse(site.clauseOf(node), 'InvalidPackagePath', defect)
  }
  for (const [earlier, later] of caseCollisions(spots.keys())) {
    const spot = spots.get(later)?.()
    if (spot) site.refuse(spot, 'ImportPathCollision', `case-insensitive import collision: "${later}" and "${earlier}"`)
  }
}

function defectOf({ path, module }: PackageNode): string | undefined {
  const defect = pathDefect(path)
  if (defect) return `malformed import path ${JSON.stringify(path)}: ${defect}`
  if (module && RESERVED_MODULES.has(module.path)) return `invalid module path: "${module.path}"`
  if (RESERVED_PACKAGES.has(path)) return `"${path}" is not an importable package; see 'go help packages'`
  const name = path.slice(path.lastIndexOf('/') + 1)
  return isUnsafeArgument(name) ? `invalid input directory name "${name}"` : undefined
}

/** A module with a name such as `log` has the path of a standard package. */
function clashOf({ catalog, graph }: Site, { path, standard }: PackageNode): string | undefined {
  if (standard || !looksStandard(path)) return undefined
  const isStandard = catalog.goroot ? catalog.goroot.find(path) : stdlibPackages(graph.build).includes(path)
  return isStandard ? catalog.clashWithStandard(path)?.reason : undefined
}
