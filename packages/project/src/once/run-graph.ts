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

type Options = ProjectOptions & QuestionOptions

/** The outcome for each package of the graph. A shortcut that misleads the run is dropped, and the run made again. */
export async function runGraph(graph: LoadedGraph, options: Options, pass: Pass): Promise<Outcome[]> {
  const { fileSystem, store, runner, signal, onProgress, digest = portableDigest } = options
  const shortcuts = { previews: true, laziness: pass.allowsLaziness }
  for (;;) {
    const table = new ApiTable(stdlibImporter({ goos: graph.build.goos, goarch: graph.build.goarch }), digest)
    const workplace = { graph, pass, table, fileSystem, store }
    const sources = shortcuts.laziness ? lazySources(workplace) : undefined
    const executor = new Executor({ ...workplace, lazy: sources && new LazyDependencies(sources, workplace) })
    const eager = graph.packages.filter(({ id }) => !sources?.has(id))
    const run = new Run(eager, executor, { runner, signal, onProgress, previews: shortcuts.previews })
    const outcomes = (await run.finish()).values()
    if (run.misled) shortcuts[run.misled] = false
    else
      return graph.packages.map(({ id }) =>
        sources?.has(id) ? unchecked(sources.get(id)) : (outcomes.next().value as Outcome),
      )
  }
}

/** Gives `undefined` if a file cannot be read, so that a whole check can say why. */
function lazySources({ graph, table, fileSystem, store }: Workplace): LazySources | undefined {
  const digestsOf = ({ files }: PackageNode): SourceDigest[] =>
    files.map((path) => {
      const bytes = (graph.build.overlay.get(path) ?? fileSystem.readFile(path)) as Uint8Array
      return [path, bytes.length, table.digest(bytes)]
    })
  try {
    return new Map(lazyPackagesOf(graph).map((node) => [node.id, store && digestsOf(node)]))
  } catch {
    return undefined
  }
}

function unchecked(sources: readonly SourceDigest[] = []): Outcome {
  return { findings: [], failures: [], api: undefined, sources, recalled: false }
}
