import { checkGraph } from './checking/check-graph'
import type { CheckedPackage, CheckGraphOptions } from './checking/check-package'
import { type PackageDiagnostic, sortedOnce } from './checking/diagnostics'
import { eachOnce, type Failure } from './failure'
import { loadGraph } from './graph/load-graph'
import type { Coverage } from './graph/package-graph'
import type { GraphOptions } from './options'

/** Choices for {@link load}. Here `facts` and `otherFiles` are on unless turned off, and `comments` defaults to `matched`. */
export interface LoadOptions extends GraphOptions, CheckGraphOptions {}

/** What {@link load} found. */
export interface LoadResult extends Coverage {
  /** The packages that the patterns match, each after those it imports. */
  readonly packages: readonly CheckedPackage[]
  /** The other packages that were checked from source for their sake, without function bodies. */
  readonly dependencies: readonly CheckedPackage[]
  /** The diagnostics of `packages`, sorted by place, and each once. */
  readonly diagnostics: readonly PackageDiagnostic[]
  /** If there are any, the rest is incomplete. */
  readonly failures: readonly Failure[]
}

/**
 * Finds, parses and checks the packages that `patterns` match, and keeps their syntax and facts. To hold only one
 * package at a time, pass the result of `loadGraph` to `checkGraph`.
 *
 * @throws If `options.dir` is not an absolute path.
 */
export function load(patterns: readonly string[], options: LoadOptions): LoadResult {
  const { facts = true, comments = 'matched', otherFiles = true } = options
  const graph = loadGraph(patterns, { ...options, otherFiles })
  const checked = [...checkGraph(graph, { ...options, facts, comments, otherFiles })]
  const packages = checked.filter(({ node }) => node.root)
  return {
    packages,
    dependencies: checked.filter(({ node }) => !node.root),
    diagnostics: sortedOnce(packages.flatMap(({ diagnostics }) => diagnostics)),
    failures: eachOnce([...graph.failures, ...checked.flatMap(({ failures }) => failures)]),
    missing: graph.missing,
    leftOut: graph.leftOut,
    assumedModule: graph.assumedModule,
  }
}
