import type { Random } from './random'

const TOKEN = /[\p{L}\p{N}_]+|"[^"\n]*"|\s+|:=|\.\.\.|<-|=>|&&|\|\||./gsu
const WORD = /^[\p{L}\p{N}_]/u

/** A few edits of the kind that typing makes. Most swap one word for another, which keeps the syntax valid. */
export function mutateText(random: Random, text: string, vocabulary: readonly string[]): string {
  const tokens: string[] = text.match(TOKEN) ?? ['']
  const words = tokens.flatMap((token, index) => (WORD.test(token) ? [index] : []))
  const keepsSyntax = random.oneIn(2) && words.length > 0
  for (let edits = 1 + random.below(keepsSyntax ? 12 : 4); edits > 0; edits--) {
    if (keepsSyntax) {
      tokens[random.pick(words)] = tokens[random.pick(words)]
      continue
    }
    const at = random.below(tokens.length)
    const from = random.below(tokens.length)
    const borrowed = tokens.slice(from, from + 1 + random.below(16)).join('')
    tokens[at] = random.pick([
      '',
      borrowed,
      borrowed + tokens[at],
      random.pick(vocabulary),
      `${random.pick(vocabulary)} ${tokens[at]}`,
      random.oneIn(20) ? borrowed.repeat(random.below(700)) : tokens[at] + random.pick(vocabulary),
    ])
  }
  return tokens.slice(0, random.oneIn(20) ? random.below(tokens.length) : undefined).join('')
}

/** Overwrites, nudges, removes or inserts a few bytes. */
export function mutateBytes(random: Random, original: Uint8Array): Uint8Array {
  const bytes = Array.from(original)
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(bytes.length)
    const value = random.pick([random.below(256), random.below(32), bytes[at] + 1, bytes[at] - 1, random.pick(bytes)])
    const choice = random.below(12)
    if (choice === 0) bytes.splice(at, 1 + random.below(4))
    else if (choice === 1) bytes.splice(at, 0, 0xff, 0xff, 0xff, value)
    else bytes[at] = value
  }
  return Uint8Array.from(bytes)
}
