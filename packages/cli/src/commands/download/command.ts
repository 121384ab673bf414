import { patternsOf } from '@gotc/project/internal'
import type { Command } from 'commander'
import { addAllModulesFlag, addConfigFlags, addTargetFlags, type LoadFlags, PATTERNS_HELP } from '../../flags/options'

const HELP = `${PATTERNS_HELP}

Examples:
  gotc download                    what this module's packages and their tests need
  gotc download --goos windows     and what they need there

Environment:
  GOPROXY, GOPRIVATE, GONOPROXY, NETRC, HTTPS_PROXY and NO_PROXY mean what they do to go; direct is not supported.
  Every module is verified against go.sum. gotc cache shows where they are kept.

Exit status: 0 nothing is missing any more, 2 something could not be fetched or was refused.`

export function addDownload(program: Command): void {
  addAllModulesFlag(addConfigFlags(addTargetFlags(program.command('download'))))
    .description('fetch the modules that packages and their tests need')
    .argument('[pattern...]', 'the packages to fetch for (default: ./...)')
    .addHelpText('after', HELP)
    .action(async (patterns: string[], flags: LoadFlags) => {
      const { downloadFor } = await import('./download-for')
      process.exitCode = await downloadFor(patternsOf({ patterns }), flags)
    })
}
