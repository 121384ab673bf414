import type { Comment, CommentGroup } from '../ast'

const DIRECTIVE = /^\/\/(?:line |extern |export |[a-z0-9]+:[a-z0-9])/

/** Whether a comment speaks to a tool, like `//go:generate`, `//nolint:errcheck`, `//line` or cgo's `//export`. */
export function isDirective(comment: Comment): boolean {
  return DIRECTIVE.test(comment.text)
}

/**
 * What comments say, as go/ast's `CommentGroup.Text` gives it: without markers, directives, the first space of a `//`
 * comment, spaces at the ends of lines, and empty lines other than one between paragraphs. It ends in a newline
 * unless it is empty, as it is for `null`.
 */
export function commentText(comments: CommentGroup | Comment | null): string {
  if (comments === null) return ''
  let text = ''
  let startsParagraph = false
  for (const comment of comments.kind === 'Comment' ? [comments] : comments.list) {
    if (isDirective(comment)) continue
    for (const line of withoutMarkers(comment.text).split('\n').map(trimEnd)) {
      if (line !== '') text += startsParagraph ? `\n${line}\n` : `${line}\n`
      startsParagraph = line === '' && text !== ''
    }
  }
  return text
}

function withoutMarkers(text: string): string {
  return text.startsWith('/*') ? text.slice(2, -2) : text.slice(text.startsWith('// ') ? 3 : 2)
}

/** Go's white space is narrower than JavaScript's. */
function trimEnd(line: string): string {
  let end = line.length
  while (end > 0 && ' \t\r'.includes(line[end - 1])) end--
  return line.slice(0, end)
}
