import { stdlibImporter } from '@gotc/stdlib'
import type { Importer, Package } from '@gotc/types'
import { importedIds } from '../graph/ordering'
import type { PackageGraph } from '../graph/package-graph'
import { type CheckedPackage, type CheckGraphOptions, checkPackage } from './check-package'

/**
 * Checks the packages of a graph, dependencies included, and yields each as it is done. It keeps no syntax, and a
 * package only until its last importer has been checked, so memory stays small unless the caller holds on to them.
 */
export function* checkGraph(graph: PackageGraph, options: CheckGraphOptions): Generator<CheckedPackage, void, void> {
  const lastImporters = new Map(graph.packages.flatMap((node) => importedIds(node).map((id) => [id, node] as const)))
  const finished = new Map<string, Package>()
  const dependencies: Importer = {
    import: (id) => finished.get(id) ?? { reason: `package ${id} could not be checked` },
  }
  const { goos, goarch } = graph.build
  const stdlib = options.stdlib ?? stdlibImporter({ goos, goarch, context: options.context })

  for (const node of graph.packages) {
    const checked = checkPackage(node, graph.build, { ...options, dependencies, stdlib })
    if (checked.package && lastImporters.has(node.id)) finished.set(node.id, checked.package)
    for (const id of importedIds(node)) if (lastImporters.get(id) === node) finished.delete(id)
    yield checked
  }
}
