import type { Host } from '@gotc/loader'
import { withOverlay } from '@gotc/loader/internal'
import type { Snapshot } from '@gotc/project'
import { Importable } from './importable'

/** A search of all dependencies takes a second or more, so its result lives as long as the project's host. */
const latest = new WeakMap<Host, { readonly requirements: string; readonly importable: Importable }>()

/** It is up to date on the dependencies only. The project's own packages are in the graph. */
export function importableIn(snapshot: Snapshot): Importable {
  const { graph, host, experiments } = snapshot
  const modules = new Set(graph.packages.flatMap(({ root, module }) => (root && module ? module.dir : [])))
  const requirements = JSON.stringify([[...modules].map((dir) => snapshot.text(`${dir}/go.mod`)), graph.missing])
  const known = latest.get(host)
  if (known?.requirements === requirements) return known.importable
  const fileSystem = withOverlay(host.fileSystem, graph.build.overlay)
  const importable = new Importable({ ...host, fileSystem }, experiments)
  latest.set(host, { requirements, importable })
  return importable
}
