import { resolve } from 'node:path'
import { type ExitStatus, UsageError } from '../../exit'
import { report } from '../../reporting/report'
import { requestFor } from '../../reporting/request'
import type { VetFlags } from './command'

export async function vet(patterns: readonly string[], flags: VetFlags): Promise<ExitStatus> {
  const { directory = '.', analyzer: modules = [], only, skip, tests = true, diff = false, fix = diff, watch } = flags
  if (fix && watch) throw new UsageError('--fix cannot be used with --watch')
  if (fix && patterns.includes('-')) throw new UsageError('--fix cannot write to standard input')
  if (diff && flags.format !== 'text') throw new UsageError(`--diff cannot be used with --format ${flags.format}`)
  const request = requestFor(patterns, { ...flags, tests }, { modules, dir: resolve(directory), only, skip })
  const status = await (fix ? (await import('./fix')).fixAndReport(request, diff) : report(request))
  // This runs only if something keeps the process alive, such as a timer that a user's module has left.
  if (modules.length > 0) setTimeout(() => process.exit()).unref()
  return status
}
