import type { Command } from 'commander'
import { commaList, positiveInteger } from '../../flags/options'

export interface FmtFlags {
  readonly directory?: string
  readonly check?: boolean
  readonly diff?: boolean
  readonly simplify?: boolean
  readonly imports?: boolean
  readonly jobs?: number
  readonly experiment?: readonly string[]
}

const HELP = `
Paths:
  a.go                    a file, whatever its name
  .  ./api                the .go files below a folder, except in vendor, testdata and hidden folders
  -                       standard input, to standard output; it may be just declarations or statements

Examples:
  gotc fmt                format this folder and all below it
  gotc fmt --check        list the files that are not formatted, as a CI step
  gotc fmt --diff api     show what would change`

export function addFmt(program: Command): void {
  program
    .command('fmt')
    .description('format files as gofmt does')
    .argument('[path...]', 'files or folders (default: .)')
    .option('--check', 'write nothing; list the files that would change, and exit 1 if any')
    .option('-d, --diff', 'write nothing; print the changes as a patch, and exit 1 if any')
    .option('-s, --simplify', 'also simplify the code, as gofmt -s does')
    .option('--imports', 'also add missing imports and remove unused ones, as goimports does')
    .option('-C, --directory <dir>', 'run as if started in this folder')
    .option('-j, --jobs <n>', 'how many threads format (default: by the job and the cores)', positiveInteger)
    .option('--experiment <a,b>', 'language experiments to turn on', commaList)
    .addHelpText('after', HELP)
    .action(async (paths: string[], flags: FmtFlags) => {
      const { formatPaths } = await import('./formatter')
      const organize = flags.imports ? (await import('./imports')).importOrganizer(flags.experiment) : undefined
      process.exitCode = await formatPaths(paths.length > 0 ? paths : ['.'], flags, organize)
    })
}
