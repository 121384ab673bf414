// White space as Go's libraries see it, which is not quite as JavaScript does: U+0085 is a space, and U+FEFF is none.

const SPACE = /\p{White_Space}/u

export function trimEnd(text: string): string {
  let end = text.length
  while (end > 0 && isSpace(text, end - 1)) end--
  return text.slice(0, end)
}

export function trim(text: string): string {
  let start = 0
  while (start < text.length && isSpace(text, start)) start++
  return trimEnd(text.slice(start))
}

function isSpace(text: string, index: number): boolean {
  const unit = text.charCodeAt(index)
  return (unit <= 0x20 || unit >= 0x80) && SPACE.test(text[index])
}

/** The spaces and tabs that a line starts with. */
export function indentationOf(line: string): string {
  let end = 0
  while (line[end] === ' ' || line[end] === '\t') end++
  return line.slice(0, end)
}

export function commonPrefix(a: string, b: string): string {
  let end = 0
  while (end < a.length && a[end] === b[end]) end++
  return a.slice(0, end)
}
