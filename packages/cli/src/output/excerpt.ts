import { eastAsianWidth } from 'get-east-asian-width'
import { printable } from './printable'

/** A source line as a terminal should show it, and the cells of it to underline. */
export interface Excerpt {
  readonly text: string
  readonly start: number
  readonly length: number
}

const TAB = '    '
const ELLIPSIS = '…'
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u

/** The line of `source` on which a span starts, cut to `room` cells around that start. */
export function excerpt(source: string, pos: number, end: number, room: number): Excerpt {
  // Generated code has lines of megabytes. What lies further away than this would be cut anyway.
  const reach = 4 * room
  // An error at the end of a file belongs to its last line.
  const from = pos >= source.length ? source.trimEnd().length : pos
  const earlier = source.slice(Math.max(0, from - reach), from)
  const later = source.slice(from, from + reach).split(/\r?\n/, 1)[0]
  const before = shown(earlier.slice(earlier.lastIndexOf('\n') + 1))
  const span = shown(later.slice(0, Math.max(0, end - from)))
  const rest = shown(later)

  const roomBefore = Math.max(room >> 1, room - widthOf(rest))
  const head = widthOf(before) <= roomBefore ? before : ELLIPSIS + lastCells(before, roomBefore - 1)
  const start = widthOf(head)
  const tail = start + widthOf(rest) <= room ? rest : firstCells(rest, room - start - 1) + ELLIPSIS
  return { text: head + tail, start, length: Math.max(1, Math.min(widthOf(span), widthOf(tail))) }
}

function shown(text: string): string {
  return printable(text.replaceAll('\t', TAB))
}

function widthOf(text: string): number {
  let width = 0
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0)
  }
  return width
}

function firstCells(text: string, cells: number): string {
  return fitting([...text], cells).join('')
}

function lastCells(text: string, cells: number): string {
  return fitting([...text].reverse(), cells)
    .reverse()
    .join('')
}

function fitting(characters: string[], cells: number): string[] {
  let width = 0
  const tooMany = characters.findIndex((character) => {
    width += widthOf(character)
    return width > cells
  })
  return tooMany < 0 ? characters : characters.slice(0, tooMany)
}
