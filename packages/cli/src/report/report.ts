import { cacheSettings } from '../cache/settings'
import type { ReportFlags } from '../commands/options'
import type { Job } from '../engine/pass'
import { type ExitStatus, UsageError } from '../exit'
import { graphOptions } from '../request'
import { type Performance, perform, type Request } from './perform'
import { printResult } from './print-result'
import { statusOf } from './result'

/** Runs a job on the packages that `patterns` match and prints what it found: once, or with `--watch` for ever. */
export async function report(job: Job, patterns: readonly string[], flags: ReportFlags): Promise<ExitStatus> {
  if (flags.watch && patterns.includes('-')) throw new UsageError('--watch cannot watch standard input')
  const request = requestFor(job, patterns, flags)
  if (!flags.watch) return statusOf((await reportOnce(request, flags)).result)
  const { watch } = await import('./watch')
  return watch(request.options, () => reportOnce(request, flags))
}

export function requestFor(job: Job, patterns: readonly string[], flags: ReportFlags): Request {
  return {
    job: { ...job, experiments: flags.experiment },
    patterns: patterns.length > 0 ? patterns : ['./...'],
    options: graphOptions(patterns, flags),
    cache: job.uncached ? undefined : cacheSettings(process.env),
    jobs: flags.jobs,
    watch: Boolean(flags.watch),
  }
}

async function reportOnce(request: Request, { format }: ReportFlags): Promise<Performance> {
  const started = Date.now()
  const performance = await perform(request)
  const { graph, result } = performance
  const { dir, fileSystem } = request.options
  // The verdict stands even if the reader leaves before the last diagnostic.
  if (!request.watch) process.exitCode = statusOf(result)
  await printResult(result, {
    format,
    folder: dir,
    sources: async () => (await import('../core')).sourcesOf(graph, fileSystem),
    seconds: (Date.now() - started) / 1000,
  })
  return performance
}
