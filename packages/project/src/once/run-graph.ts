import type { LoadedGraph, PackageNode } from '@gotc/loader'
import { stdlibImporter } from '@gotc/stdlib'
import { portableDigest } from '../digest'
import type { ProjectOptions, QuestionOptions } from '../options'
import { ApiTable } from '../run/api-table'
import { Executor, type Workplace } from '../run/executor'
import { LazyDependencies, lazyPackagesOf } from '../run/lazy-dependencies'
import type { Pass } from '../run/passes'
import type { LazySources, Outcome, SourceDigest } from '../run/protocol'
import { Run } from '../run/run'
import type { Difference } from './inputs'
import { LastOutcomes, type Precedents } from './last-outcomes'
import type { Recollection } from './recall'

/** The outcome for each package of the graph. A shortcut that misleads the run is dropped, and the run made again. */
export async function runGraph(
  graph: LoadedGraph,
  pass: Pass,
  options: ProjectOptions & QuestionOptions,
  { key: runKey, difference }: Recollection,
): Promise<Outcome[]> {
  const { fileSystem, store, runner, signal, onProgress, digest = portableDigest } = options
  const key = runKey && digest(JSON.stringify(['outcomes', runKey, pass.job]))
  const precedents = key ? (store?.get(key) as Precedents | undefined) : undefined
  const shortcuts = { previews: !precedents, laziness: pass.allowsLaziness }
  for (;;) {
    const table = new ApiTable(stdlibImporter({ goos: graph.build.goos, goarch: graph.build.goarch }), digest)
    const workplace = { graph, pass, table, fileSystem, store }
    const sources = shortcuts.laziness ? lazySources(workplace, difference) : undefined
    const executor = new Executor({ ...workplace, lazy: sources && new LazyDependencies(sources, workplace) })
    const memory = key ? new LastOutcomes(precedents ?? new Map(), difference, executor) : undefined
    const eager = graph.packages.filter(({ id }) => !sources?.has(id))
    const run = new Run(eager, executor, { runner, memory, signal, onProgress, previews: shortcuts.previews })
    const outcomes = (await run.finish()).values()
    if (run.misled) {
      shortcuts[run.misled] = false
      continue
    }
    if (key && memory) store?.set(key, memory.current)
    return graph.packages.map(({ id }) =>
      sources?.has(id) ? unchecked(sources.get(id)) : (outcomes.next().value as Outcome),
    )
  }
}

/** Gives `undefined` if a file cannot be read, so that a whole check can say why. */
function lazySources({ graph, table, fileSystem, store }: Workplace, difference: Difference): LazySources | undefined {
  const read = (path: string): SourceDigest => {
    const bytes = graph.build.overlay.get(path) ?? fileSystem.readFile(path)
    if (!bytes) throw new Error(`${path} is gone`)
    return [path, bytes.length, table.digest(bytes)]
  }
  const digestsOf = ({ files }: PackageNode): SourceDigest[] =>
    files.map((path) => difference.unchanged(path) ?? read(path))
  try {
    return new Map(lazyPackagesOf(graph).map((node) => [node.id, store && digestsOf(node)]))
  } catch {
    return undefined
  }
}

function unchecked(sources: readonly SourceDigest[] = []): Outcome {
  return { findings: [], failures: [], api: undefined, sources, recalled: false }
}
