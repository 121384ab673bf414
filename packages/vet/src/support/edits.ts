import type { TextEdit } from '@gotc/analysis'
import type { File, Span } from '@gotc/syntax'

/** Deletes statements of a block, and their lines too if they have those to themselves. */
export function deleteStatements({ text }: File, { pos, end }: Span): TextEdit {
  const lineStart = text.lastIndexOf('\n', pos) + 1
  const [rest = '', newline = ''] = /^[ \t]*;?[ \t]*(\r?\n)?/.exec(text.slice(end)) ?? []
  if (newline && text.slice(lineStart, pos).trim() === '') return { pos: lineStart, end: end + rest.length, text: '' }
  return { pos, end: end + rest.length - newline.length, text: '' }
}
