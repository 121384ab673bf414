/** Reads the `ERROR` comments of a test file. */
import { unquote } from '@gotc/constant'
import type { File } from '@gotc/syntax'

/** An error that a comment expects at the token before it. */
export interface Expectation {
  readonly pos: number
  /** The comment's text, without its markers. */
  readonly text: string
  /** `null` if the comment's pattern is not a valid string or regular expression. */
  readonly matches: ((message: string) => boolean) | null
}

/**
 * Comments, and enough of Go's other tokens to tell where each starts. The syntax tree cannot serve: it has no place
 * for some tokens, and a file with many syntax errors has hardly any tree.
 */
const TOKEN = new RegExp(
  [
    String.raw`//.*|/\*[^]*?\*/`,
    String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60[^\x60]*\x60`,
    String.raw`0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*|[\p{L}\p{N}_]+`,
    String.raw`\.\.\.|&&|\|\||<-|\+\+|--|(?:<<|>>|&\^|[-+*/%&|^<>=!:])=?|\S`,
  ].join('|'),
  'gu',
)

const ERROR_COMMENT = /^\/[/*] ?(ERROR(x?) (.*?))\s*(?:\*\/)?$/s

export function readExpectations(file: File): Expectation[] {
  const expectations: Expectation[] = []
  let pos = 0
  for (const { 0: token, index } of file.text.matchAll(TOKEN)) {
    if (!/^\/[/*]/.test(token)) pos = index
    const [, text, isRegExp, pattern] = ERROR_COMMENT.exec(token) ?? []
    if (text !== undefined)
      expectations.push({ pos, text, matches: matcherFor(unquote(pattern.trim()), isRegExp === 'x') })
  }
  return expectations
}

function matcherFor(pattern: string | null, isRegExp: boolean): Expectation['matches'] {
  if (pattern === null) return null
  if (!isRegExp) return (message) => message.includes(pattern)
  try {
    const expression = new RegExp(pattern)
    return (message) => expression.test(message)
  } catch {
    return null
  }
}
