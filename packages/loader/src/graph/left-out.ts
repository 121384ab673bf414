import type { Catalog } from '../catalog/catalog'
import type { LeftOut, PackageNode } from './package-graph'

export const NOTHING_LEFT_OUT: LeftOut = { cgoFiles: [], dependencyCgoFiles: [], modules: [] }

/** What the patterns came across and did not take. */
export function leftOutOf(catalog: Catalog, packages: readonly PackageNode[], tests: boolean): LeftOut {
  const { matched, imported, nestedModules } = catalog.encountered
  const roots = new Set([...matched, ...packages.flatMap(({ root, dir }) => (root && imported.has(dir) ? dir : []))])
  const cgoFilesIn = (dir: string, withTests: boolean): string[] => {
    const sources = catalog.sourcesIn(dir)
    const groups = withTests ? [sources.main, sources.tests.inPackage] : [sources.main]
    return groups.flatMap(({ needingCgo }) => needingCgo)
  }
  const modulesInUse = new Set(packages.flatMap(({ root, module }) => (root && module?.dir) || []))
  return {
    cgoFiles: [...roots].flatMap((dir) => cgoFilesIn(dir, tests)),
    dependencyCgoFiles: [...imported].flatMap((dir) => (roots.has(dir) ? [] : cgoFilesIn(dir, false))),
    modules: [...nestedModules].filter((dir) => !modulesInUse.has(dir)),
  }
}
