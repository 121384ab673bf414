import type { GraphOptions } from '@gotc/loader'
import type { Digester, ProjectOptions } from '@gotc/project'
import { patternsOf } from '@gotc/project/internal'
import type { AnalyzerChoice } from '../analyzers/choose'
import { digestOf } from '../cache/digest'
import { type CacheSettings, cacheSettings } from '../cache/settings'
import { DiskStore } from '../cache/store'
import { UsageError } from '../exit'
import type { ReportFlags } from '../flags/options'
import type { ConfiguredHost } from '../loading/config'
import { graphOptions } from '../loading/graph-options'

/** What `check` or `vet` was asked to do. */
export interface Request {
  readonly patterns: readonly string[]
  readonly flags: ReportFlags
  /** Absent for `check`. */
  readonly analyzers: AnalyzerChoice | undefined
  /** The working folder. */
  readonly host: GraphOptions
  readonly cache: CacheSettings | undefined
  readonly store: DiskStore | undefined
}

export function requestFor(patterns: readonly string[], flags: ReportFlags, analyzers?: AnalyzerChoice): Request {
  if (flags.watch && patterns.includes('-')) throw new UsageError('--watch cannot watch standard input')
  const host = graphOptions(patterns, flags)
  // No key can cover all that a user's code may import or read.
  const cache = analyzers?.modules?.length ? undefined : cacheSettings(process.env)
  const store = cache && new DiskStore(cache)
  return { patterns: patternsOf({ patterns }), flags, analyzers, host, cache, store }
}

/** The options of the project in one host, as far as they can be had without the checker. */
export function projectOptions(request: Request, host: ConfiguredHost): ProjectOptions & { readonly digest: Digester } {
  const { patterns, flags, store } = request
  return {
    ...host,
    analysis: request.analyzers && host.config?.analysis,
    patterns,
    experiments: flags.experiment,
    store,
    digest: digestOf,
  }
}

/** The analyzers of the flags, and of the host's gotc.json. */
export function choiceIn({ analyzers }: Request, { config }: ConfiguredHost): AnalyzerChoice | undefined {
  return analyzers && { ...analyzers, disabled: config?.disabled }
}

/** Whether the rules of the build apply in a host. */
export function buildsIn({ analyzers, flags }: Request, { config }: ConfiguredHost): boolean {
  return !analyzers && (flags.build ?? config?.build ?? false)
}
