import { type ScannedToken, type Span, Token } from '@gotc/syntax'
import { countBefore, type Scan } from './tokens'

/** A top-level declaration as its tokens tell it, which need not balance. It runs up to the next one. */
export interface RoughDeclaration extends Span {
  readonly tokens: readonly ScannedToken[]
}

const KEYWORDS: ReadonlySet<Token> = new Set([Token.Func, Token.Type, Token.Var, Token.Const, Token.Import])

const CLOSERS: ReadonlyMap<Token, Token> = new Map([
  [Token.LeftParen, Token.RightParen],
  [Token.LeftBracket, Token.RightBracket],
  [Token.LeftBrace, Token.RightBrace],
])

/** The one that the last token before `offset` is in. Whatever starts a line at the top counts as one. */
export function declarationBefore({ text, tokens }: Scan, offset: number): RoughDeclaration {
  const isInMargin = ({ pos }: ScannedToken): boolean => text[pos - 1] === '\n'
  const count = countBefore(tokens, offset)
  let first = 0
  const awaited: Token[] = []
  for (let index = 1; index < count; index++) {
    const current = tokens[index]
    const { token } = current
    // A function in the margin makes up for brackets that an earlier one has left open.
    if (token === Token.Func && isInMargin(current)) awaited.length = 0
    const startsLine = tokens[index - 1].token === Token.Semicolon || (token === Token.Func && isInMargin(current))
    if (awaited.length === 0 && startsLine) first = index
    const closer = CLOSERS.get(token)
    if (closer !== undefined) awaited.push(closer)
    else if (awaited.includes(token)) awaited.length = awaited.lastIndexOf(token)
  }
  let next = count
  while (next < tokens.length && !(KEYWORDS.has(tokens[next].token) && isInMargin(tokens[next]))) next++
  return {
    pos: tokens.at(first)?.pos ?? 0,
    end: tokens.at(next)?.pos ?? text.length,
    tokens: tokens.slice(first, next),
  }
}
