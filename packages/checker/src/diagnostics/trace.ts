import type { Checker } from '../state/checker'
import type { Message } from './message'
import { placeString, type Where, wordFor } from './report'

/** Passes one step of the check to `onTrace`, indented by the declarations in progress. Callers test for it first, as wording is costly. */
export function trace(checker: Checker, where: Where, step: string | Message): void {
  checker.options.onTrace?.(
    `${placeString(checker, where)}: ${'. '.repeat(checker.inProgress.length)}${wordFor(checker, step)}`,
  )
}
