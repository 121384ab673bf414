import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { decodeSource } from '@gotc/syntax'
import { Exit, type ExitStatus, messageOf, UsageError } from '../../exit'
import { readStdin } from '../../files/stdin'
import { placeText } from '../../output/plain'
import { printable, printableLines } from '../../output/printable'
import { complain, isTerminal, STDERR, STDOUT, type Stream, write } from '../../output/streams'
import { counted, shortPath } from '../../output/wording'
import { threadsFor, tuneCompiler } from '../../threads/tuning'
import type { FmtFlags } from './command'
import { findFiles } from './find-files'
import { formatText, isDry, type Job, type Outcome, outcomeOf, STDIN_NAME } from './format-file'
import type { Organizer } from './imports'
import { patchForTerminal } from './patch'
import { formatFiles } from './threads'

/** About the size of the average Go file. It saves asking for each one's. */
const USUAL_BYTES = 10_000

export async function formatPaths(
  paths: readonly string[],
  flags: FmtFlags,
  organize?: Organizer,
): Promise<ExitStatus> {
  const folder = resolve(flags.directory ?? '.')
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`cannot work in ${flags.directory}: no such directory`)
  }
  const job: Job = { flags, folder, organize }
  if (!paths.includes('-')) return formatInPlace(job, paths)
  if (paths.length > 1) throw new UsageError('- stands for standard input, and goes with no other path')
  return filter(job)
}

async function formatInPlace(job: Job, paths: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = Exit.clean
  const tell = (path: string, outcome: Outcome): void => {
    const own = report(job, shortPath(path, job.folder), outcome, STDOUT)
    if (own > status) status = own
  }
  const files = findFiles(paths, job.folder, (path, error) => tell(path, { kind: 'failed', reason: messageOf(error) }))
  // What `--imports` has loaded is in this thread alone.
  const threads = job.organize ? 1 : (job.flags.jobs ?? threadsFor(files.length * USUAL_BYTES, availableParallelism()))
  tuneCompiler()
  const outcomes = await formatFiles(job, files, threads)
  for (const [index, outcome] of outcomes.entries()) tell(files[index], outcome)
  if (isTerminal(STDERR)) {
    const changed = outcomes.filter(({ kind }) => kind === 'untidy').length
    write(STDERR, `${changed} of ${counted(files.length, 'file')} ${isDry(job.flags) ? 'would change' : 'changed'}\n`)
  }
  return status
}

function filter(job: Job): ExitStatus {
  const source = decodeSource(readStdin())
  const result = formatText(job, STDIN_NAME, source)
  const isFilter = !isDry(job.flags)
  if (isFilter && result.errors.length === 0) write(STDOUT, result.text)
  // An editor takes standard output for the new text.
  return report(job, STDIN_NAME, outcomeOf(job, STDIN_NAME, source, result), isFilter ? STDERR : STDOUT)
}

function report({ flags, folder }: Job, name: string, outcome: Outcome, errorStream: Stream): ExitStatus {
  switch (outcome.kind) {
    case 'tidy':
      return Exit.clean
    case 'untidy':
      if (!isDry(flags)) return Exit.clean
      if (!flags.diff) write(STDOUT, `${printable(name)}\n`)
      else write(STDOUT, isTerminal(STDOUT) ? patchForTerminal(outcome.patch) : outcome.patch)
      return Exit.diagnostics
    case 'invalid':
      write(errorStream, `${placeText(outcome.error, folder)}: ${printableLines(outcome.error.message)}\n`)
      return Exit.diagnostics
    case 'failed':
      complain(`cannot format ${name}: ${outcome.reason}`)
      return Exit.failure
  }
}
