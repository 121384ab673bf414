import { unquote } from '@gotc/constant'
import type { Span } from '@gotc/syntax'
import type { Directive } from '../directives/find'

export interface Argument extends Span {
  readonly pattern: string
}

/** The patterns of a `//go:embed` directive, or else the text at which they cannot be read. */
export function argumentsOf({ text, pos }: Directive): Argument[] | string {
  const found: Argument[] = []
  for (let start = skipBlanks(text, 'go:embed'.length); start < text.length; ) {
    const isQuoted = text[start] === '"' || text[start] === '`'
    const end = isQuoted ? endOfQuoted(text, start) : endOfWord(text, start)
    const word = text.slice(start, end)
    const pattern = isQuoted ? unquote(word) : word
    if (pattern === null || endOfWord(text, end) > end) return text.slice(start)
    found.push({ pattern, pos: pos + start, end: pos + end })
    start = skipBlanks(text, end)
  }
  return found
}

function skipBlanks(text: string, from: number): number {
  let at = from
  while (at < text.length && /\s/.test(text[at])) at++
  return at
}

function endOfWord(text: string, from: number): number {
  let at = from
  while (at < text.length && /\S/.test(text[at])) at++
  return at
}

function endOfQuoted(text: string, start: number): number {
  const quote = text[start]
  let at = start + 1
  while (at < text.length && text[at] !== quote) at += quote === '"' && text[at] === '\\' ? 2 : 1
  return Math.min(at + 1, text.length)
}
