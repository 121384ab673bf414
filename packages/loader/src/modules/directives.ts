/** The syntax that go.mod and go.work share: lines of words, and blocks of lines that share their first word. */

import { unquote } from '@gotc/constant'
import { LoadError } from '../failure'

export interface Directive {
  readonly verb: string
  /** The words after the verb, unquoted. */
  readonly words: readonly string[]
  readonly file: string
  readonly line: number
}

const TOKEN = /\/\/.*|\/\*|"(?:[^"\\]|\\.)*"|`[^`]*`|["`()[\]{},]|(?:[^\s()[\]{},/]|\/(?![/*]))+/gs

/** Far longer than any real directive; it keeps the work on a line that is not text small. */
const MAX_LINE_LENGTH = 100_000

export function malformed({ file, line }: Pick<Directive, 'file' | 'line'>, message: string): never {
  throw new LoadError('module', `${file}:${line}: ${message}`)
}

export function parseDirectives(file: string, text: string): Directive[] {
  if (text.includes('\0')) malformed({ file, line: 1 }, 'the file has NUL bytes, as UTF-16 does; save it as UTF-8')
  if (!text.includes('\n') && /\r./.test(text))
    malformed({ file, line: 1 }, 'lines end in CR alone; save it with LF or CRLF')
  const directives: Directive[] = []
  let block: Directive | undefined
  for (const [index, content] of text.split('\n').entries()) {
    const place = { file, line: index + 1 }
    const tokens = tokenize(content, place)
    if (tokens.length === 0) continue
    const words = tokens.map((token) => wordOf(token, place))
    if (block === undefined) {
      const directive = { verb: words[0], words: words.slice(1), ...place }
      const isEmptyBlock = tokens.length === 3 && tokens[1] === '(' && tokens[2] === ')'
      if (tokens.length === 2 && tokens[1] === '(') block = directive
      else if (!isEmptyBlock) directives.push(directive)
    } else if (tokens[0] === ')') {
      if (tokens.length > 1) malformed(place, 'syntax error (expected newline after closing paren)')
      block = undefined
    } else {
      directives.push({ verb: block.verb, words, ...place })
    }
  }
  if (block) malformed(block, `syntax error (unterminated ${block.verb} block)`)
  return directives
}

function tokenize(content: string, place: Pick<Directive, 'file' | 'line'>): string[] {
  if (content.length > MAX_LINE_LENGTH) malformed(place, `line is longer than ${MAX_LINE_LENGTH} characters`)
  if (/^(?:<{7}|={7}|>{7})/.test(content)) malformed(place, 'unresolved merge conflict')
  const tokens: string[] = []
  for (const [token] of content.matchAll(TOKEN)) {
    if (token === '/*') malformed(place, 'mod files must use // comments (not /* */ comments)')
    if (token === '"' || token === '`') malformed(place, 'unexpected newline in string')
    if (!token.startsWith('//')) tokens.push(token)
  }
  return tokens
}

function wordOf(token: string, place: Pick<Directive, 'file' | 'line'>): string {
  if (!token.startsWith('"') && !token.startsWith('`')) return token
  return unquote(token) ?? malformed(place, `invalid quoted string ${token}`)
}
