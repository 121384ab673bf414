// Code repeats itself: a name is likelier the more often the file has it, the nearer, and after the more of the same tokens.
import { type ScannedToken, Token } from '@gotc/syntax'

/** How many tokens of context are compared. */
const CONTEXT = 4

/** What each token in common multiplies a mention's weight by. */
const CONTEXT_FACTOR = 3

/** At this distance in tokens, a mention has lost half of what its nearness adds. */
const HALF_DISTANCE = 60

/** Points for each name that the file has in a place like that of the token at `caret`: after a dot, or not after one. */
export function habitsAt(tokens: readonly ScannedToken[], caret: number): (name: string) => number {
  const isSelected = (index: number): boolean => tokens[index - 1].token === Token.Period
  const weights = new Map<string, number>()
  for (let index = 1; index < tokens.length; index++) {
    const { token, text } = tokens[index]
    if ((token !== Token.Ident && token < Token.Break) || index === caret) continue
    if (isSelected(index) !== isSelected(caret)) continue
    let shared = 0
    const limit = Math.min(CONTEXT, index, caret)
    while (shared < limit && tokens[index - shared - 1].text === tokens[caret - shared - 1].text) shared++
    const nearness = 0.1 + HALF_DISTANCE / (HALF_DISTANCE + Math.abs(index - caret))
    weights.set(text, (weights.get(text) ?? 0) + nearness * CONTEXT_FACTOR ** shared)
  }
  return (name) => Math.log2(1 + 4 * (weights.get(name) ?? 0))
}
