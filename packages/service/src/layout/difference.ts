// An editor keeps its carets, marks and folds only if the edits are small. Formatting mostly changes spaces, so lines that
// differ in nothing else are taken for the same line, and no search for the shortest script is needed.
import type { TextEdit } from '@gotc/rewrite'

/** How far to look for the next pair of lines that are the same. */
const WINDOW = 64

/** Edits that make `after` of `before`, in order. None parts a surrogate pair or a CR from its LF. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const [old, fresh] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [])
  const [oldKeys, freshKeys] = [old, fresh].map((lines) => lines.map((line) => line.replace(/\s+/g, '')))
  const edits: TextEdit[] = []
  for (let from = 0, to = 0, pos = 0; from < old.length || to < fresh.length; ) {
    const [removed, added] = oldKeys[from] === freshKeys[to] ? [1, 1] : gapAt(oldKeys, from, freshKeys, to)
    const replaced = old.slice(from, from + removed).join('')
    const text = fresh.slice(to, to + added).join('')
    if (replaced !== text) edits.push(narrowed(pos, replaced, text))
    pos += replaced.length
    from = Math.min(from + removed, old.length)
    to = Math.min(to + added, fresh.length)
  }
  return edits
}

/** How many lines of each side to pass until they agree again on one that is not empty. */
function gapAt(old: readonly string[], from: number, fresh: readonly string[], to: number): [number, number] {
  for (let distance = 1; distance <= WINDOW; distance++) {
    for (let removed = 0; removed <= distance; removed++) {
      const key = old[from + removed]
      if (key !== '' && key === fresh[to + distance - removed]) return [removed, distance - removed]
    }
  }
  return [WINDOW / 2, WINDOW / 2]
}

function narrowed(pos: number, old: string, fresh: string): TextEdit {
  const isInside = (text: string, at: number): boolean =>
    at > 0 && /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1))
  const limit = Math.min(old.length, fresh.length)
  let head = 0
  while (head < limit && old[head] === fresh[head]) head++
  if (isInside(old, head) || isInside(fresh, head)) head--
  let tail = 0
  while (tail < limit - head && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++
  if (tail > 0 && (isInside(old, old.length - tail) || isInside(fresh, fresh.length - tail))) tail--
  return { pos: pos + head, end: pos + old.length - tail, text: fresh.slice(head, fresh.length - tail) }
}
