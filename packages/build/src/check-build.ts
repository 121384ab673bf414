import {
  type CheckPackageOptions,
  type Coverage,
  checkPackage,
  type Failure,
  type GraphOptions,
  loadGraph,
  type Refusal,
} from '@gotc/loader'
import { eachOnce, sortedOnce } from '@gotc/loader/internal'
import { stdlibImporter } from '@gotc/stdlib'
import type { Importer, Package } from '@gotc/types'
import { conclude } from './conclude'
import { examine } from './examine'

/** What {@link checkBuild} found. */
export interface BuildResult extends Coverage {
  /** The errors of the matched packages and of their dependencies, and what the rules refuse; sorted by place. */
  readonly diagnostics: readonly Refusal[]
  /** If there are any, the rest is incomplete. */
  readonly failures: readonly Failure[]
}

/**
 * Tells what `go build` would refuse of the packages that `patterns` match. It works in this thread, and keeps nothing.
 *
 * @throws If `options.dir` is not an absolute path.
 */
export function checkBuild(
  patterns: readonly string[],
  options: GraphOptions & Pick<CheckPackageOptions, 'experiments'>,
): BuildResult {
  const graph = loadGraph(patterns, options)
  const { build, missing, leftOut, assumedModule } = graph
  const { fileSystem, experiments } = options
  const finished = new Map<string, Package | undefined>()
  const dependencies: Importer = {
    import: (id) => finished.get(id) ?? { reason: `package ${id} could not be checked` },
  }
  const surroundings = { fileSystem, experiments, dependencies, stdlib: stdlibImporter(build) }

  const verdicts = graph.packages.map((node) => {
    const { checked, refusals, claims } = examine(node, build, (how) =>
      checkPackage(node, build, { ...how, ...surroundings }),
    )
    finished.set(node.id, checked.package)
    return { refusals: [...checked.diagnostics, ...refusals], failures: checked.failures, claims }
  })
  const all = [
    ...verdicts,
    conclude({ graph, claims: verdicts.map(({ claims }) => claims), options, assets: fileSystem }),
  ]
  return {
    diagnostics: sortedOnce(all.flatMap(({ refusals }) => refusals)),
    failures: eachOnce([...graph.failures, ...all.flatMap(({ failures }) => failures)]),
    missing,
    leftOut,
    assumedModule,
  }
}
