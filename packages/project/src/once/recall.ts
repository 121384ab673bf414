// The short way to a report: the store has the latest run of each request. This needs no parser and no checker.
import type { Digester } from '../equipment'
import { type ProjectOptions, patternsOf } from '../options'
import { ALL_DIFFERENT, type Difference, differenceIn } from './inputs'
import { readRun, type StoredRun } from './stored-run'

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
  const last = readRun(store, key, digest)
  const difference = last ? differenceIn(last.inputs, fileSystem, digest) : ALL_DIFFERENT
  const isOutdated =
    last && difference.extent === 'none' && differenceIn(last.evidence, fileSystem, digest).extent !== 'none'
  return { key, last, difference: isOutdated ? { ...difference, extent: 'sources' } : difference }
}
