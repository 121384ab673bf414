import { resolve } from 'node:path'
import type { VetFlags } from '../commands/vet'
import type { Job } from '../engine/pass'
import { Exit, type ExitStatus, UsageError } from '../exit'
import { complain } from '../output/streams'
import { counted, shortPath } from '../output/wording'
import { perform } from '../report/perform'
import { report, requestFor } from '../report/report'

export async function vet(patterns: readonly string[], given: VetFlags): Promise<ExitStatus> {
  const flags = { ...given, tests: given.tests ?? true }
  const { directory = '.', analyzer = [], only, skip } = flags
  const modules = analyzer.map((file) => resolve(directory, file))
  // No key can cover all that a user's code may import or read.
  const job: Job = { pass: 'vet', analyzers: { modules, only, skip }, uncached: modules.length > 0 }
  const isFixed = !flags.fix || (await fix(job, patterns, flags))
  // After fixes this runs afresh, so that it tells of the files as they now are.
  const status = await report(job, patterns, flags)
  return isFixed ? status : Exit.failure
}

/** Gives whether every file that was to be written could be. */
async function fix(job: Job, patterns: readonly string[], flags: VetFlags): Promise<boolean> {
  if (flags.watch) throw new UsageError('--fix cannot be used with --watch')
  if (patterns.includes('-')) throw new UsageError('--fix cannot write to standard input')
  const request = requestFor(job, patterns, flags)
  // A watched run keeps the digest of each file that it read, even with no cache.
  const { result, inputs } = await perform({ ...request, watch: true })
  const { fixFiles } = await import('../core')
  const outcomes = fixFiles(result.findings, inputs.sources)
  for (const { path, applied, problem } of outcomes) {
    const name = shortPath(path, request.options.dir)
    complain(
      problem ? `${name} was left as it is: ${problem}` : `applied ${counted(applied, 'fix', 'fixes')} to ${name}`,
    )
  }
  return outcomes.every(({ problem }) => problem === undefined)
}
