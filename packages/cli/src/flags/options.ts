// The flags that several commands share.
import { isGoVersion } from '@gotc/syntax/internal'
import { type Command, InvalidArgumentError, Option } from 'commander'

/** Which code is meant, and how it is read. */
export interface LoadFlags {
  readonly directory?: string
  /** The path of a gotc.json in place of the nearest, or `false` for none. */
  readonly config?: string | false
  readonly tests?: boolean
  readonly tags?: readonly string[]
  readonly goos?: string
  readonly goarch?: string
  readonly goVersion?: string
  readonly experiment?: readonly string[]
  readonly download?: boolean
  readonly allModules?: boolean
}

export type Format = 'text' | 'json' | 'sarif' | 'github'

/** How a command that finds diagnostics runs and prints them. */
export interface ReportFlags extends LoadFlags {
  readonly format: Format
  readonly jobs?: number
  readonly watch?: boolean
  /** Only `check` has it. Unset, it is as gotc.json says. */
  readonly build?: boolean
}

export const PATTERNS_HELP = `
Patterns:
  .  ./api  ./api/...     a folder, or it and all below it
  example.com/m/api       an import path; std and cmd are Go's own packages
  a.go b.go               files, as one package
  -                       one file, from standard input`

/** What decides which files count. */
export function addTargetFlags(command: Command): Command {
  return command
    .option('-C, --directory <dir>', 'run as if started in this folder')
    .option('--tags <a,b>', 'build tags (default: those of gotc.json, else -tags in GOFLAGS)', commaList)
    .option('--goos <os>', "the target system (default: GOOS, else this machine's)")
    .option('--goarch <arch>', "the target architecture (default: GOARCH, else this machine's)")
}

export function addCheckFlags(command: Command): Command {
  return addTargetFlags(command)
    .option('--go-version <version>', "the language version, such as 1.21 (default: go.mod's)", goVersion)
    .option('--experiment <a,b>', 'language experiments to turn on', commaList)
    .option('--download', 'first fetch the modules that are missing')
}

export function addConfigFlags(command: Command): Command {
  return command
    .option('--config <file>', 'read this in place of the nearest gotc.json')
    .option('--no-config', 'read no gotc.json')
}

export function addAllModulesFlag(command: Command): Command {
  return command.option('--all-modules', 'take in each module below the folder too')
}

export function addLoadFlags(command: Command): Command {
  return addConfigFlags(addCheckFlags(command.option('--tests', 'include test files')))
}

export function addReportFlags(command: Command): Command {
  const formats: Format[] = ['text', 'json', 'sarif', 'github']
  return addAllModulesFlag(addLoadFlags(command))
    .addOption(new Option('--format <format>', 'how to print diagnostics').choices(formats).default('text'))
    .option('-j, --jobs <n>', 'how many threads check (default: by the job and the cores)', positiveInteger)
    .option('-w, --watch', 'run again whenever a file changes')
}

/** A flag that is given twice adds to its list. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(/[\s,]+/).filter(Boolean)]
}

function goVersion(value: string): string {
  const version = value.replace(/^go/, '')
  if (!isGoVersion(version)) throw new InvalidArgumentError('Give a Go version, such as 1.21.')
  return `go${version}`
}

export function positiveInteger(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number, at least 1.')
  return Number(value)
}
