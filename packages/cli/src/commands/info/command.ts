import type { Command } from 'commander'
import { addAllModulesFlag, addLoadFlags, type LoadFlags, PATTERNS_HELP, positiveInteger } from '../../flags/options'

export interface InfoFlags extends LoadFlags {
  readonly maxString?: number
}

const HELP = `${PATTERNS_HELP}

Examples:
  gotc info ./api | jq 'select(.fact == "def") | .name'
  gotc info main.go | grep '"fact":"instance"'`

export function addInfo(program: Command): void {
  addAllModulesFlag(addLoadFlags(program.command('info')))
    .description('print every node, type, value and object, as JSON Lines')
    .argument('<pattern...>', 'the packages to describe')
    .option('--max-string <bytes>', 'give a longer string constant its length in place of its value', positiveInteger)
    .addHelpText('after', HELP)
    .action(async (patterns: string[], flags: InfoFlags) => {
      const { printInfo } = await import('./print-info')
      process.exitCode = await printInfo(patterns, flags)
    })
}
