import { withOverlay } from '@gotc/loader/internal'
import type { Snapshot } from '@gotc/project'
import { Importable } from './importable'

/** Snapshots share their list of packages until a file comes or goes, or its imports change. */
const byGraph = new WeakMap<object, Importable>()

export function importableIn({ graph, host, experiments }: Snapshot): Importable {
  const fileSystem = withOverlay(host.fileSystem, graph.build.overlay)
  const importable = byGraph.get(graph.packages) ?? new Importable({ ...host, fileSystem }, experiments)
  byGraph.set(graph.packages, importable)
  return importable
}
