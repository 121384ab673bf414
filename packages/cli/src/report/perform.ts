// From a request to its result, by the shortest way that the cache allows.
import type { GraphOptions, PackageGraph } from '@gotc/loader'
import { digestOfParts } from '../cache/digest'
import { changeIn, type Inputs, noInputs, recording } from '../cache/inputs'
import type { CacheSettings } from '../cache/settings'
import { Store } from '../cache/store'
import type { Job } from '../engine/pass'
import { ProgressLine } from '../output/progress'
import { buildId } from '../version'
import { type Result, resultOf } from './result'

export interface Request {
  readonly job: Job
  readonly patterns: readonly string[]
  readonly options: GraphOptions
  readonly cache: CacheSettings | undefined
  readonly jobs: number | undefined
  /** Whether the inputs are wanted even if there is no cache. */
  readonly watch: boolean
}

/** A whole run. The latest of each request is kept in the cache. */
export interface Performance {
  readonly graph: PackageGraph
  readonly inputs: Inputs
  readonly result: Result
}

export async function perform(request: Request): Promise<Performance> {
  const { job, patterns, options, cache } = request
  if (!cache) return performAfresh(request, undefined)

  const store = new Store(cache)
  const { fileSystem, stdin, ...choices } = options
  const key = digestOfParts('run', buildId, job, patterns, choices)
  // Standard input is not on the disk, to be read again.
  const last = stdin === undefined ? store.read<Performance>(key) : undefined
  const change = last ? changeIn(last.inputs, fileSystem) : 'graph'
  if (last && change === 'none') return last

  const performance = await performAfresh(request, change === 'sources' ? last : undefined)
  if (stdin === undefined && performance.result.failures.length === 0) store.write(key, performance)
  store.trim()
  return performance
}

/** `sameGraph` is an earlier run whose graph still holds. */
async function performAfresh(request: Request, sameGraph: Performance | undefined): Promise<Performance> {
  const { job, patterns, options, cache, jobs, watch } = request
  const { tuneCompiler, loadGraph, runGraph } = await import('../core')
  tuneCompiler()
  const inputs: Inputs = { ...(sameGraph?.inputs ?? noInputs()), sources: new Map() }
  const digestSources = cache !== undefined || watch
  const fileSystem = digestSources ? recording(options.fileSystem, inputs) : options.fileSystem
  const graph = sameGraph?.graph ?? loadGraph(patterns, { ...options, fileSystem })

  const progress = new ProgressLine()
  const outcomes = await runGraph(
    { graph, job, cache, digestSources },
    { jobs, onProgress: (...state) => progress.update(...state) },
  )
  progress.clear()
  for (const [path, digest] of outcomes.flatMap(({ sources }) => sources)) {
    // If two packages read a file differently, it was saved during the run, and no content vouches for the result.
    inputs.sources.set(path, (inputs.sources.get(path) ?? digest) === digest ? digest : 'unsettled')
  }
  return { graph, inputs, result: resultOf(graph, outcomes) }
}
