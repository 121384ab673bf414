// A `/*` comment of several lines moves as a whole to its new indentation. The original does not say which part of
// each line's white space was indentation and which is the comment's own, so that is inferred from its shape.

import { commonPrefix } from '../source/spaces'

/** Removes the old indentation from all lines but the first. */
export function dedentBlockComment(lines: readonly string[]): string[] {
  const first = lines[0]
  const inner = lines.slice(1, -1).map((line) => (isBlank(line) ? '' : line))
  const last = lines[lines.length - 1]
  const texts = inner.filter((line) => line !== '')
  const shared = (texts.length > 0 ? texts : [last]).map(marginOf).reduce(commonPrefix)

  const hasStars = shared.includes('*')
  let indentation = hasStars ? shared.slice(0, shared.indexOf('*')).replace(/ $/, '') : withoutHanging(shared, first)
  let closing = last
  if (isBlank(last.slice(0, -'*/'.length))) closing = indentation + (hasStars ? ' */' : '*/')
  else indentation = commonPrefix(indentation, last)
  return [first, ...[...inner, closing].map((line) => line.slice(indentation.length))]
}

/** Takes off the end of the shared margin what sets the text in from the `/*`. */
function withoutHanging(margin: string, first: string): string {
  const afterOpening = first.slice('/*'.length)
  if (isBlank(afterOpening)) return margin.replace(/ {1,3}$|\t$/, '')
  const gap = afterOpening.slice(0, afterOpening.search(/[^\0- ]/))
  const hanging = gap.startsWith('\t') ? gap : `  ${gap}`
  return margin.endsWith(hanging) ? margin.slice(0, -hanging.length) : margin
}

/** The white space and stars before a line's text. */
function marginOf(line: string): string {
  const end = line.search(/[^\0- *]/)
  return end < 0 ? line : line.slice(0, end)
}

function isBlank(text: string): boolean {
  return !/[^\0- ]/.test(text)
}
