import type { Failure } from '@gotc/loader'
import { printableLines } from './printable'
import { complain, STDERR, write } from './streams'

/** One line for each, and for a bug the stack trace that a report of it needs. */
export function printFailures(failures: readonly Failure[]): void {
  // A package and its test variant fail alike.
  for (const { message, stack } of new Map(failures.map((failure) => [failure.message, failure])).values()) {
    complain(message)
    if (stack) write(STDERR, `${printableLines(stack)}\n`)
  }
}
