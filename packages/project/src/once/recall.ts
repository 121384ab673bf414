// The short way to a report: the store has the latest run of each request. This needs no parser and no checker.
import type { LoadedGraph } from '@gotc/loader'
import type { Digester } from '../equipment'
import { type ProjectOptions, patternsOf } from '../options'
import type { Report } from '../reports/report'
import { ALL_DIFFERENT, type Difference, differenceIn, type Inputs } from './inputs'

/** What `checkOnce` found. */
export interface CheckedOnce {
  readonly graph: LoadedGraph
  readonly report: Report
}

/** A whole run, as the store has it. */
export interface StoredRun extends CheckedOnce {
  readonly inputs: Inputs
  /** What the rules of the build read for their conclusion, which each run draws anew. */
  readonly evidence: Inputs
}

export interface Recollection {
  /** Where the run belongs in the store, if it can be kept. */
  readonly key: string | undefined
  readonly last: StoredRun | undefined
  readonly difference: Difference
}

/** @param job Plain data that stands for the analyzers, which the caller need not have loaded. */
export function recallRun(options: ProjectOptions & { readonly digest: Digester }, job: unknown): Recollection {
  const { store, digest, fileSystem, overlay, stdin } = options
  // Only what is on the disk can be read again.
  if (!store || overlay !== undefined || stdin !== undefined)
    return { key: undefined, last: undefined, difference: ALL_DIFFERENT }
  const { dir, env, goos, goarch, tags, tests, goVersion, stdlibFromSource, experiments } = options
  const choices = [dir, env, goos, goarch, tags, tests, goVersion, stdlibFromSource, experiments, options.otherFiles]
  const key = digest(JSON.stringify(['run', job, patternsOf(options), choices, options.exclude, options.analysis]))
  const last = store.get(key) as StoredRun | undefined
  const difference = last ? differenceIn(last.inputs, fileSystem, digest) : ALL_DIFFERENT
  const isOutdated =
    last && difference.extent === 'none' && differenceIn(last.evidence, fileSystem, digest).extent !== 'none'
  return { key, last, difference: isOutdated ? { ...difference, extent: 'sources' } : difference }
}
