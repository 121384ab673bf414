// Doc comments are read as the markup of https://go.dev/doc/comment, and written again in its canonical form.

import { type Comment, isDirective } from '@gotc/syntax'
import { parseDoc } from './parse'
import { printDoc } from './print'

/** Gives the texts of the new comments, with their markers, or `null` for a group that is left alone. */
export function tidyDocComment(comments: readonly Comment[]): string[] | null {
  if (comments.every(({ text }) => text[1] === '/')) return tidyLineComments(comments)
  return comments.length === 1 ? tidyBlockComment(comments[0].text) : null
}

function tidyLineComments(comments: readonly Comment[]): string[] | null {
  if (isPlainProse(comments)) return null
  const directives = comments.filter(isDirective).map(({ text }) => text)
  if (directives.length === comments.length) return null
  const prose = comments
    .filter((comment) => !isDirective(comment))
    .map(({ text }) => text.slice(text[2] === ' ' ? 3 : 2))
  const lines = printDoc(parseDoc(prose)).map((line) => (line === '' || line[0] === '\t' ? `//${line}` : `// ${line}`))
  return directives.length > 0 ? [...lines, '//', ...directives] : lines
}

/** A line that is not indented, and cannot be a marked heading or a link definition. */
const STARTS_PLAINLY = /^\/\/ (?:[\w"'(`]|\[[^:]*$)/

/** Most doc comments are only paragraphs, which need not be parsed to know that they stay as they are. */
function isPlainProse(comments: readonly Comment[]): boolean {
  let paragraphStart = 0
  for (let index = 0; index < comments.length; index++) {
    const { text } = comments[index]
    if (text !== '//') {
      if (!STARTS_PLAINLY.test(text) || text.includes("''") || text.includes('``')) return false
      continue
    }
    const mayBeTitle = paragraphStart > 0 && index === paragraphStart + 1 && !comments[index - 1].text.endsWith('.')
    if (index === paragraphStart || mayBeTitle) return false
    paragraphStart = index + 1
  }
  return paragraphStart < comments.length
}

/** One line, or a column of stars, is left alone. */
function tidyBlockComment(text: string): string[] | null {
  const [, ...later] = text.split('\n')
  if (later.every((line) => /^[ \t]*\*/.test(line))) return null
  return [['/*', ...printDoc(parseDoc(text.slice(2, -2).split('\n'))), '*/'].join('\n')]
}
