import { type Diagnostic, flaggedExperiments, type VerifyFailure, type VerifyOptions, verify } from '@gotc/checker'
import { parseFile } from '@gotc/syntax'
import { sizesFor } from '@gotc/types'
import { Exit, type ExitStatus, messageOf } from '../../exit'
import type { LoadFlags } from '../../flags/options'
import { graphOptions } from '../../loading/graph-options'
import { printFailures } from '../../output/failures'
import { placeText } from '../../output/plain'
import { printableLines } from '../../output/printable'
import { complain, STDERR, STDOUT, write } from '../../output/streams'
import { readCase } from './cases'
import { loadImports } from './imports'

export interface VerifyFlags extends LoadFlags {
  readonly halt?: boolean
  readonly trace?: boolean
}

const FAILURE_LABELS: Record<VerifyFailure['kind'], string> = {
  unexpected: 'unexpected error',
  missing: 'missing error',
  malformed: 'malformed comment',
}

/** Thrown from where the checker reports an error, so that its stack shows which rule that was. */
class Halt extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super('the first error was reported here')
  }
}

export async function verifyPaths(paths: readonly string[], flags: VerifyFlags): Promise<ExitStatus> {
  const host = graphOptions([], flags)
  const cases = paths.map((path) => ({ path, sources: readCase(path, host) }))
  const { importer, goarch, failures, isDownloaded } = await loadImports(
    cases.flatMap(({ sources }) => sources),
    host,
    flags,
  )
  if (failures.length > 0 || !isDownloaded) {
    printFailures(failures)
    return Exit.failure
  }
  const options: VerifyOptions = {
    importer,
    sizes: sizesFor(goarch),
    goVersion: flags.goVersion,
    experiments: flags.experiment,
    onTrace: flags.trace ? (line) => write(STDERR, `${printableLines(line)}\n`) : undefined,
    onDiagnostic: flags.halt ? halt : undefined,
  }

  const tally = { passed: 0, failed: 0, skipped: 0 }
  let crashed = false
  for (const { path, sources } of cases) {
    if (sources.length === 0) {
      tally.skipped++
      continue
    }
    try {
      const experiments = [...(flags.experiment ?? []), ...flaggedExperiments(sources[0].header)]
      const files = sources.map(({ path, bytes }) => parseFile(path, bytes, { experiments, allErrors: true }))
      const differences = verify(files, options)
      for (const difference of differences) write(STDOUT, describe(difference, host.dir))
      tally[differences.length === 0 ? 'passed' : 'failed']++
    } catch (error) {
      tally.failed++
      if (error instanceof Halt) {
        write(STDOUT, `${placeText(error.diagnostic, host.dir)}: ${printableLines(error.diagnostic.message)}\n`)
      } else {
        crashed = true
        complain(`internal error while verifying ${path}: ${messageOf(error)}; this is a bug in gotc, please report it`)
      }
      if (error instanceof Error) write(STDERR, `${printableLines(error.stack ?? '')}\n`)
      if (flags.halt) break
    }
  }
  write(STDOUT, `${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped\n`)
  if (crashed) return Exit.failure
  return tally.failed > 0 ? Exit.diagnostics : Exit.clean
}

function halt(diagnostic: Diagnostic): never {
  Error.stackTraceLimit = Number.POSITIVE_INFINITY
  throw new Halt(diagnostic)
}

function describe(failure: VerifyFailure, folder: string): string {
  return `${placeText(failure, folder)}: ${FAILURE_LABELS[failure.kind]}: ${printableLines(failure.message)}\n`
}
