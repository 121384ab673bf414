import type { CheckedOnce } from '@gotc/project'
import { recallRun } from '@gotc/project/internal'
import { Exit, type ExitStatus } from '../exit'
import type { ConfiguredHost } from '../loading/config'
import { downloadIfAsked, hostsFor } from '../loading/hosts'
import { present } from './present'
import { buildsIn, choiceIn, projectOptions, type Request } from './request'

/** Carries out a request and prints what it found: once, or with `--watch` for ever. */
export async function report(request: Request): Promise<ExitStatus> {
  const { patterns, host, flags } = request
  if (flags.watch) return (await import('./watch')).watch(request)
  const started = Date.now()
  const hosts = await hostsFor(patterns, host, request)
  const isDownloaded = await downloadIfAsked(patterns, hosts, flags)
  if (!isDownloaded) process.exitCode = Exit.failure
  const runs: CheckedOnce[] = []
  for (const each of hosts) runs.push(await runOnce(request, each))
  const status = await present(runs, request, started)
  return isDownloaded ? status : Exit.failure
}

async function runOnce(request: Request, host: ConfiguredHost): Promise<CheckedOnce> {
  const recalled = recallRun(projectOptions(request, host), [choiceIn(request, host), buildsIn(request, host)])
  if (recalled.last && recalled.difference.extent === 'none') return recalled.last
  return (await import('./engine')).complete(request, host, recalled)
}
