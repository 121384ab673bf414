/** Reading a file that has no syntax tree. */
import type { Range, TextFile } from '@gotc/analysis'

/** A line without its `\n`. */
export interface Line {
  readonly text: string
  readonly range: Range<TextFile>
}

/** Finding the column of a range's end takes time, and one long line may have many findings. */
const LONGEST_RANGE = 400

export function lineAt(file: TextFile, pos: number, text: string): Line {
  return { text, range: { file, pos, end: pos + text.slice(0, LONGEST_RANGE).trimEnd().length } }
}

/** The lines of a file, or of a stretch of it. */
export function* linesOf(file: TextFile, start = 0, end = file.text.length): Generator<Line, void> {
  const stretch = file.text.slice(start, end)
  for (let pos = 0; pos <= stretch.length; ) {
    const newline = stretch.indexOf('\n', pos)
    const text = stretch.slice(pos, newline < 0 ? undefined : newline)
    yield lineAt(file, start + pos, text)
    pos += text.length + 1
  }
}

export function withoutComment(text: string): string {
  const comment = text.indexOf('//')
  return comment < 0 ? text : text.slice(0, comment)
}

/** Go's `unicode.IsSpace`, which differs from `\s`. */
export const SPACE = /\p{White_Space}/u

export function trimSpace(text: string): string {
  let [start, end] = [0, text.length]
  while (start < end && SPACE.test(text[start])) start++
  while (start < end && SPACE.test(text[end - 1])) end--
  return text.slice(start, end)
}

export function fieldsOf(text: string): string[] {
  return text.split(SPACE).filter((field) => field !== '')
}
