// Each folder of commands/ has a command.ts, which declares the command and imports the code that does its work only when it runs.
import { Command, CommanderError } from 'commander'
import { addCache } from './commands/cache/command'
import { addCheck } from './commands/check/command'
import { addDownload } from './commands/download/command'
import { addExplain } from './commands/explain/command'
import { addFmt } from './commands/fmt/command'
import { addInfo } from './commands/info/command'
import { addLsp } from './commands/lsp/command'
import { addVerify } from './commands/verify/command'
import { addVet } from './commands/vet/command'
import { Exit, type ExitStatus, isUsageError, messageOf } from './exit'
import type { LoadFlags } from './flags/options'
import { rejectSlips } from './flags/slips'
import { printableLines } from './output/printable'
import { complain, STDERR, STDOUT, write } from './output/streams'
import { version } from './version'

const OVERVIEW = `
Examples:
  gotc check                  check every package in this folder and below
  gotc check --download       the same, after fetching the modules that are missing
  gotc check --tests ./api    one package, with its tests
  gotc help check             all about one command

Exit status: 0 nothing found, 1 diagnostics, 2 the job could not be done.`

export async function runProgram(args: string[]): Promise<void> {
  // Should the event loop run dry before a command has finished, that is no success.
  const unfinished = (): never => process.exit(explain(new Error('the run stopped short')))
  process.once('beforeExit', unfinished)
  process.on('uncaughtException', (error) => process.exit(explain(error)))
  try {
    const program = createProgram()
    rejectSlips(program, args)
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    process.exitCode = explain(error)
  }
  process.off('beforeExit', unfinished)
}

function createProgram(): Command {
  const program = new Command('gotc')
    .description('Checks Go code as Go 1.27 does, with or without Go installed.')
    .version(`gotc ${version}`, '-V, --version', "print gotc's version")
    .helpOption('-h, --help', 'print help')
    .helpCommand('help [command]', 'print help for a command')
    .addHelpText('after', OVERVIEW)
    .exitOverride()
    .hook('preAction', (_, command) => requireKnownFlags(command.opts<LoadFlags>()))
    .configureOutput({
      writeOut: (text) => write(STDOUT, text),
      writeErr: (text) => write(STDERR, text),
      outputError: (text) =>
        complain(
          text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' '),
        ),
    })
  for (const add of [addCheck, addVet, addFmt, addDownload, addInfo, addExplain, addLsp, addVerify, addCache])
    add(program)
  return program
}

/** The checker has the names of the experiments, and is loaded only if there are any. */
async function requireKnownFlags({ experiment = [] }: LoadFlags): Promise<void> {
  if (experiment.length > 0) (await import('./flags/experiments')).requireKnownExperiments(experiment)
}

function explain(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.clean : Exit.failure
  if (isUsageError(error)) {
    complain(error.message)
  } else {
    complain(`internal error: ${messageOf(error)}; this is a bug in gotc, please report it`)
    if (error instanceof Error && error.stack) write(STDERR, `${printableLines(error.stack)}\n`)
  }
  return Exit.failure
}
