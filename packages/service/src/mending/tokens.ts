import { type ScannedToken, Scanner, Token } from '@gotc/syntax'

/** The tokens of a text, and apart from them its comments. */
export interface Scan {
  readonly text: string
  readonly tokens: readonly ScannedToken[]
  readonly comments: readonly ScannedToken[]
}

export function scan(text: string): Scan {
  const tokens: ScannedToken[] = []
  const comments: ScannedToken[] = []
  const scanner = new Scanner(text)
  for (let token = scanner.next(); token !== Token.EOF; token = scanner.next()) {
    const { pos, end } = scanner
    const list = token === Token.Comment ? comments : tokens
    list.push({ token, pos, end, text: text.slice(pos, end) })
  }
  return { text, tokens, comments }
}

/** How many of the tokens start before `offset`. */
export function countBefore(tokens: readonly ScannedToken[], offset: number): number {
  const index = tokens.findIndex(({ pos }) => pos >= offset)
  return index < 0 ? tokens.length : index
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}
