import type { Command } from 'commander'
import { addCheckFlags } from '../../flags/options'
import type { VerifyFlags } from './verify-paths'

const HELP = `
A comment expects an error at the token before it, and every error must be expected:
  var x int = "" /* ERROR "cannot use" */        the message contains this text
  var y = z // ERRORx "undefined: [a-z]"         the message matches this expression
A comment on the first line may carry -lang=go1.N, -cgo, -fakeImportC or -experiment=NAME.

Examples:
  gotc verify testdata/*/*.go
  gotc verify --trace --halt cycle.go`

export function addVerify(program: Command): void {
  addCheckFlags(program.command('verify'))
    .description('check files against their ERROR comments')
    .argument('<path...>', 'files, or folders that are one package each')
    .option('--halt', 'stop at the first error, with a stack trace')
    .option('--trace', "print the checker's steps")
    .addHelpText('after', HELP)
    .action(async (paths: string[], flags: VerifyFlags) => {
      const { verifyPaths } = await import('./verify-paths')
      process.exitCode = await verifyPaths(paths, flags)
    })
}
