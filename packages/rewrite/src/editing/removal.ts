import type { Span } from '@gotc/syntax'
import type { SourceText } from '../source/source-text'
import { deletion, type TextEdit } from './text-edits'

/** Deletes spans, given in order. Those that have lines to themselves take the lines along, and none leaves a space at a line's end. */
export function removals(source: SourceText, spans: readonly Span[]): TextEdit[] {
  const widened = joined(spans).map(({ pos, end }) => {
    const nextLine = source.nextLineAfter(end)
    if (nextLine === undefined) return { pos, end }
    return source.startsLine(pos)
      ? { pos: source.lineStart(pos), end: nextLine }
      : { pos: source.skipSpacesBack(pos), end }
  })
  const edits: TextEdit[] = []
  for (const { pos, end } of joined(widened)) {
    // An empty line below goes too, if what is above needs none.
    const isLines = source.text[end - 1] === '\n' && /[\n({[]\r?\n$/.test(source.text.slice(Math.max(0, pos - 3), pos))
    edits.push(deletion(pos, (isLines ? source.nextLineAfter(end) : undefined) ?? end))
  }
  return joined(edits).map(({ pos, end }) => deletion(pos, end))
}

function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = []
  for (const { pos, end } of spans) {
    const last = result.at(-1)
    if (last !== undefined && last.end >= pos) last.end = Math.max(last.end, end)
    else result.push({ pos, end })
  }
  return result
}
