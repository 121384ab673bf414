import { checkGraph, type Failure, type GraphOptions, loadGraph } from '@gotc/loader'
import { type Importer, type Package, unsafePackage } from '@gotc/types'
import type { LoadFlags } from '../../flags/options'
import { downloadIfAsked } from '../../loading/hosts'
import { printMissing } from '../../output/coverage'
import type { CaseSource } from './cases'

export interface Imports {
  readonly importer: Importer
  readonly goarch: string
  readonly failures: readonly Failure[]
  /** False if a download was asked for and failed. */
  readonly isDownloaded: boolean
}

/** Cases import malformed paths on purpose. The checker refuses those itself. */
const PLAUSIBLE_PATH = /^["`]([\w~+-][\w.~+/-]*)["`]$/

/** Loads all that the cases import, once, as the imports of one file in the working folder. */
export async function loadImports(
  sources: readonly CaseSource[],
  options: GraphOptions,
  flags: LoadFlags,
): Promise<Imports> {
  const literals = sources.flatMap(({ header }) => header.imports.map(({ path }) => path.value))
  const paths = new Set(literals.flatMap((literal) => PLAUSIBLE_PATH.exec(literal)?.[1] ?? []))
  const stdin = `package cases\n${[...paths].map((path) => `import _ "${path}"\n`).join('')}`
  const host = { ...options, stdin, goVersion: undefined }
  const isDownloaded = await downloadIfAsked(['-'], [host], flags)
  const graph = loadGraph(['-'], host)
  printMissing(graph)

  const failures = [...graph.failures]
  const packages = new Map<string, Package>([['unsafe', unsafePackage]])
  const reasons = new Map<string, string>()
  for (const checked of checkGraph(graph, { fileSystem: options.fileSystem })) {
    failures.push(...checked.failures)
    if (!checked.node.root) continue
    for (const imported of checked.package?.imports ?? []) if (!imported.fake) packages.set(imported.path, imported)
    for (const edge of checked.node.imports) if (edge.kind === 'broken') reasons.set(edge.path, edge.reason)
  }
  const importer: Importer = {
    import: (path) => packages.get(path) ?? { reason: reasons.get(path) ?? 'there is no such package' },
  }
  return { importer, goarch: graph.build.goarch, failures, isDownloaded }
}
