// Command lines that the `go` command's habits lead to, and that the flag parser would misread or not explain.
import type { Command } from 'commander'
import { UsageError } from '../exit'

export function rejectSlips(program: Command, args: readonly string[]): void {
  const named = (name: string): Command | undefined => program.commands.find((command) => command.name() === name)
  const [first = '', second = '-'] = args
  const command = named(first)
  if (command) rejectSingleDashes(command, args)
  else if (first === 'help' && second !== 'help' && !second.startsWith('-') && !named(second)) {
    const known = program.commands.map((each) => each.name())
    throw new UsageError(`unknown command '${second}'; the commands are ${known.join(', ')}`)
  } else if (/^(?!-[hV]$|--help$|--version$)-|[./]/.test(first)) {
    const meant = args.find(named)
    if (meant === undefined && first.startsWith('-') && args.length === 1) return
    const rest = meant === undefined ? args : args.toSpliced(args.indexOf(meant), 1)
    throw new UsageError(`the command comes first, as in: gotc ${meant ?? 'check'} ${rest.join(' ')}`)
  }
}

/** Go writes `-tags` and `-json`. The second would be read as `-j son`. */
function rejectSingleDashes({ options }: Command, args: readonly string[]): void {
  const has = (flag: string): boolean => options.some(({ long }) => long === flag)
  for (const argument of args) {
    if (argument === '--') return
    const name = /^-([a-z][a-z-]{2,})(?:=|$)/.exec(argument)?.[1]
    if (name === undefined) continue
    const meant = [`--${name}`, `--${name}s`].find(has) ?? (name === 'json' && has('--format') && '--format json')
    throw new UsageError(`unknown option '-${name}'${meant ? ` (Did you mean ${meant}?)` : ''}`)
  }
}
