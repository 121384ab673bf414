import { PRINTABLE_RUNS } from './printable.generated'
import { decodeCodePoint, encodedLength, encodeText } from './utf8'

const NEEDS_ATTENTION = /[^ !#-[\]-~]+/g

const SHORT_ESCAPES: ReadonlyMap<number, string> = new Map([
  [0x07, '\\a'],
  [0x08, '\\b'],
  [0x09, '\\t'],
  [0x0a, '\\n'],
  [0x0b, '\\v'],
  [0x0c, '\\f'],
  [0x0d, '\\r'],
  [0x22, '\\"'],
  [0x5c, '\\\\'],
])

/** The double-quoted Go literal for a text, as `strconv.Quote` spells it. */
export function quote(text: string): string {
  return quoteBytes(encodeText(text))
}

export function quoteBytes(bytes: string): string {
  return `"${bytes.replace(NEEDS_ATTENTION, escapeRun)}"`
}

function escapeRun(bytes: string): string {
  let text = ''
  for (let index = 0; index < bytes.length; ) {
    const point = decodeCodePoint(bytes, index)
    text += point < 0 ? `\\x${hexadecimal(bytes.charCodeAt(index), 2)}` : escapeCodePoint(point)
    index += point < 0 ? 1 : encodedLength(point)
  }
  return text
}

function escapeCodePoint(point: number): string {
  if (point < 0x80) return SHORT_ESCAPES.get(point) ?? `\\x${hexadecimal(point, 2)}`
  if (isPrintable(point)) return String.fromCodePoint(point)
  return point < 0x10000 ? `\\u${hexadecimal(point, 4)}` : `\\U${hexadecimal(point, 8)}`
}

function hexadecimal(value: number, width: number): string {
  return value.toString(16).padStart(width, '0')
}

/** The code points at which printability flips. Unpacked on first use, and never changed after. */
let boundaries: readonly number[] | undefined

/** Uses Go's table: `\p{…}` follows the engine's Unicode version, which differs from one Node to the next. */
function isPrintable(point: number): boolean {
  boundaries ??= unpackBoundaries()
  let low = 0
  let high = boundaries.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((boundaries[middle] ?? 0) <= point) low = middle + 1
    else high = middle
  }
  return low % 2 === 1
}

function unpackBoundaries(): number[] {
  let point = 0
  return PRINTABLE_RUNS.split(' ').map((run: string): number => {
    point += Number.parseInt(run, 36)
    return point
  })
}
