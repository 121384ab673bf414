import type { Command } from 'commander'
import { addReportFlags, commaList, PATTERNS_HELP, type ReportFlags } from '../../flags/options'

export interface VetFlags extends ReportFlags {
  readonly analyzer?: readonly string[]
  readonly only?: readonly string[]
  readonly skip?: readonly string[]
  readonly fix?: boolean
  readonly diff?: boolean
}

/** The build writes it, since help does not load the analyzers. */
declare const GOTC_ANALYZER_TABLE: string

const HELP = `${PATTERNS_HELP}

Analyzers:
${GOTC_ANALYZER_TABLE}

Examples:
  gotc vet                         every package in this folder and below, with its tests
  gotc vet --skip unreachable      all analyzers but one
  gotc vet --analyzer ./mine.ts    with an analyzer of your own
  gotc vet --fix ./api             apply the suggested fixes, and report what is left
  gotc vet --fix --diff            show what --fix would change

To silence a finding, put this on its line or above its statement or declaration:
  //gotc:ignore NAME reason
A gotc.json chooses analyzers, their options, tags, and paths to leave out.

Exit status: 0 nothing found, 1 diagnostics, 2 the job could not be done or an analyzer failed.`

export function addVet(program: Command): void {
  addReportFlags(program.command('vet'))
    .description('report likely mistakes, as go vet does')
    .argument('[pattern...]', 'the packages to examine (default: ./...)')
    .option('--no-tests', 'leave out test files, which vet includes by default')
    .option('--analyzer <module>', 'add the analyzers of a .js or .ts file, or of a package; may be repeated', append)
    .option('--only <a,b>', 'run only these analyzers', commaList)
    .option('--skip <a,b>', 'leave out these analyzers', commaList)
    .option('--fix', 'apply the suggested fixes')
    .option('--diff', 'with --fix, print a patch and write nothing')
    .addHelpText('after', HELP)
    .action(async (patterns: string[], flags: VetFlags) => {
      const { vet } = await import('./vet')
      process.exitCode = await vet(patterns, flags)
    })
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}
