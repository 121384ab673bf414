import type { PackageNode } from '@gotc/loader'
import { FileReader, findWorkspace, readSettings } from '@gotc/loader/internal'
import type { Snapshot } from '@gotc/project'
import { parseFile } from '@gotc/syntax'

/** Go's convention for files that a program wrote, in which a fix would not last. */
const GENERATED = /^\ufeff?\/\/ Code generated .* DO NOT EDIT\.\r?$/m

/** The test of whether a file is the user's to change: it is in a main module, and was not generated. */
export function fixableFiles(snapshot: Snapshot): (path: string) => boolean {
  const reader = new FileReader(snapshot.host.fileSystem)
  const folders = new Set(ownPackages(snapshot, reader).map(({ dir }) => dir))
  const known = new Map<string, boolean>()
  return (path) => {
    if (!known.has(path))
      known.set(path, folders.has(reader.paths.parent(path)) && !isGenerated(path, snapshot.text(path) ?? ''))
    return known.get(path) === true
  }
}

function ownPackages({ host, graph }: Snapshot, reader: FileReader): PackageNode[] {
  // With no packages, the settings may be what is wrong.
  if (graph.packages.length === 0) return []
  const { paths } = reader
  const settings = readSettings({ ...host, ...graph.build }, paths)
  const holds = (folder: string | undefined, path: string): boolean =>
    folder !== undefined && paths.within(folder, path) !== undefined
  // Whoever runs within one of these means to work on it.
  const libraries = [settings.goroot, settings.moduleCache, settings.moduleStore].filter((it) => !holds(it, host.dir))
  return graph.packages.filter(({ root, standard, module, dir }) => {
    if (!root || module?.version !== undefined || libraries.some((library) => holds(library, dir))) return false
    // Standard packages and lists of files have no module in the graph.
    const modFile = module ? undefined : reader.findUpward(dir, 'go.mod')
    const top = module?.dir ?? (modFile && paths.parent(modFile))
    if (top === undefined) return true
    if (/(?:^|\/)vendor\//.test(paths.within(top, dir) ?? '')) return false
    if (module || standard) return true
    return findWorkspace(reader, settings)?.mainModules.some((main) => main.module.dir === top) ?? true
  })
}

function isGenerated(path: string, text: string): boolean {
  const found = GENERATED.exec(text)
  if (!found || !path.endsWith('.go')) return found !== null
  return found.index < parseFile(path, text, { importsOnly: true }).package
}
