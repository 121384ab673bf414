import { GiveUp } from '../scanner/errors'
import type { Parser } from './state'

export const STACK_IS_FULL = 'exceeded max nesting depth (the stack is full)'

/** Runs a rule from the outside. If the parse has to be abandoned, the result is `undefined`, and an error says why. */
export function guarded<Result>(parser: Parser, rule: (parser: Parser) => Result): Result | undefined {
  try {
    return rule(parser)
  } catch (error) {
    // The nesting limit fits a whole stack, but the caller may have used much of it.
    if (error instanceof RangeError) parser.errors.push({ pos: parser.pos, message: STACK_IS_FULL })
    else if (!(error instanceof GiveUp)) throw error
    return undefined
  }
}
