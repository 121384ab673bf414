import { type Command, InvalidArgumentError, Option } from 'commander'
import { addLoadFlags } from '../../flags/options'
import type { ExplainFlags, Target } from './print-explanation'

const HELP = `
It prints the type of the expression there; for a generic call or instantiation, each step of inference and the
result, or why it failed; for a constraint, its type set; and every method that keeps a type from an interface.
Columns count bytes from 1, as in diagnostics. Without one, gotc picks the most telling expression on the line.

Examples:
  gotc explain main.go:12
  gotc explain --format json api/list.go:40:17

Exit status: 0 explained, 1 explained and the code there has errors, 2 nothing could be explained.`

export function addExplain(program: Command): void {
  addLoadFlags(program.command('explain'))
    .description('tell the type at a place, and how inference went there')
    .argument('<place>', 'FILE:LINE or FILE:LINE:COLUMN', parseTarget)
    .addOption(
      new Option('--format <format>', 'how to print the explanation').choices(['text', 'json']).default('text'),
    )
    .addHelpText('after', HELP)
    .action(async (target: Target, flags: ExplainFlags) => {
      const { printExplanation } = await import('./print-explanation')
      process.exitCode = await printExplanation(target, flags)
    })
}

/** A colon at the end is allowed, as that is how a place is copied from a diagnostic. */
function parseTarget(value: string): Target {
  const match = /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(value)
  const [line, column] = [Number(match?.[2]), match?.[3] === undefined ? undefined : Number(match[3])]
  if (match === null || line === 0 || column === 0)
    throw new InvalidArgumentError('Give FILE:LINE or FILE:LINE:COLUMN, counting from 1, such as main.go:12.')
  return { path: match[1], line, column }
}
