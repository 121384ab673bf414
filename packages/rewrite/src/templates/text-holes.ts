// Holes inside a token: a comment, a string or a longer name. Their values are written into the template's text, in
// a form that keeps the token what it was.

import { quote, unquote } from '@gotc/constant'
import { isIdentifier, isNode, type ScannedToken, Scanner, Token } from '@gotc/syntax'
import { RewriteError } from '../error'
import type { Code } from '../nodes/fit'
import { speaksToTools } from '../nodes/leaves'

/** Text, with a value between each piece and the next. */
export interface Template {
  readonly texts: readonly string[]
  readonly values: readonly Code[]
}

/** Stands for a hole while a template is scanned or parsed. Holes are found by offset, so it may also occur by itself. */
export const HOLE = 'hole'

/** The template with only those holes left that are tokens by themselves. */
export function fillTextHoles({ texts, values }: Template): Template {
  const source = texts.join(HOLE)
  const offsets: number[] = []
  for (const text of texts.slice(0, -1)) offsets.push((offsets.at(-1) ?? -HOLE.length) + HOLE.length + text.length)

  const filled = { texts: [''], values: [] as Code[] }
  let copied = 0
  let next = 0
  for (const token of new Scanner(source)) {
    const first = next
    while (next < offsets.length && offsets[next] < token.end) next++
    if (next === first) continue
    filled.texts[filled.values.length] += source.slice(copied, token.pos)
    copied = token.end
    if (token.text === HOLE) {
      filled.values.push(values[first])
      filled.texts.push('')
    } else {
      const inner = texts.slice(first + 1, next)
      const around = [
        source.slice(token.pos, offsets[first]),
        ...inner,
        source.slice(offsets[next - 1] + HOLE.length, token.end),
      ]
      filled.texts[filled.values.length] += fillToken(token, around, values.slice(first, next).map(textOf))
    }
  }
  filled.texts[filled.values.length] += source.slice(copied)
  return filled
}

function textOf(value: Code): string {
  if (isNode(value, 'Ident')) return value.name
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return String(value)
  throw new RewriteError('InvalidCode', 'a hole in a comment, a string or a name takes a string, a number or an Ident')
}

function fillToken({ token, text }: ScannedToken, around: readonly string[], values: readonly string[]): string {
  const join = (escaped: readonly string[]): string =>
    around.map((part, index) => part + (escaped[index] ?? '')).join('')
  const refuse = (what: string): never => {
    throw new RewriteError('InvalidCode', `${JSON.stringify(join(values))} is not ${what}`)
  }
  if (token === Token.Ident) return isIdentifier(join(values)) ? join(values) : refuse('an identifier')
  if (token === Token.Comment) {
    const filled = join(text.startsWith('//') ? values.map((value) => value.replace(/\r\n?|\n/g, '\n// ')) : values)
    if (text.startsWith('/*') && filled.indexOf('*/', 2) !== filled.length - 2) refuse('one comment')
    const lines = filled.split('\n')
    if (speaksToTools(text)) return lines.length === 1 ? filled : refuse('one directive')
    return lines.some(speaksToTools) ? refuse('a plain comment') : filled
  }
  if (text.startsWith('`')) return values.some((value) => /[`\r]/.test(value)) ? refuse('a raw string') : join(values)
  // After a backslash, the value would be read as the rest of an escape.
  const isPlainString = text.startsWith('"') && unquote(text) !== null
  return isPlainString ? join(values.map((value) => quote(value).slice(1, -1))) : refuse('a place for a hole')
}
