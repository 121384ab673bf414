import { resolve } from 'node:path'
import { type ExitStatus, UsageError } from '../../exit'
import { report } from '../../reporting/report'
import { requestFor } from '../../reporting/request'
import type { VetFlags } from './command'

export async function vet(patterns: readonly string[], flags: VetFlags): Promise<ExitStatus> {
  const { directory = '.', analyzer = [], only, skip, tests = true, fix, watch } = flags
  if (fix && watch) throw new UsageError('--fix cannot be used with --watch')
  if (fix && patterns.includes('-')) throw new UsageError('--fix cannot write to standard input')
  const modules = analyzer.map((file) => resolve(directory, file))
  const request = requestFor(patterns, { ...flags, tests }, { modules, only, skip })
  return fix ? (await import('./fix')).fixAndReport(request) : report(request)
}
