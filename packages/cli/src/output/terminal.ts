import type { Note } from '@gotc/checker'
import type { Finding } from '@gotc/project'
import { type Excerpt, excerpt } from './excerpt'
import { explainCommand } from './explain-hint'
import { placeText } from './plain'
import { printable, printableLines } from './printable'
import type { Sources } from './sources'
import type { Paint, Style } from './style'

export interface Terminal {
  readonly style: Style
  readonly columns: number
  /** What paths are relative to. */
  readonly folder: string
  readonly sources: Sources
}

const GUTTER_WIDTH = 5
const MARGIN = ' '.repeat(GUTTER_WIDTH + 1)
const LEAST_ROOM = 20

/** A diagnostic for a person: its message, the code at fault underlined, then its notes and a hint. */
export function terminalText(finding: Finding, terminal: Terminal): string {
  const { style, folder, sources } = terminal
  const { name, pos, end } = finding.source
  const source = sources(name)
  const message = printableLines(finding.message)
  const lines = [
    `${style.strong(placeText(finding, folder))}: ${style.error(message)} ${style.faint(`[${finding.code}]`)}`,
  ]
  if (source !== undefined) {
    lines.push(...quote(excerpt(source.text, pos, end, roomOn(terminal)), finding.line, style.error, style))
  }
  for (const note of finding.notes) lines.push(...noteLines(note, finding, terminal))
  if (finding.suggestion) lines.push(`${MARGIN}${style.hint('hint')}: did you mean ${printable(finding.suggestion)}?`)
  const command = source && explainCommand(finding, source.lines, folder)
  if (command) lines.push(`${MARGIN}${style.hint('hint')}: to see why, run ${command}`)
  return `${lines.join('\n')}\n\n`
}

function noteLines(note: Note, finding: Finding, terminal: Terminal): string[] {
  const { style, folder, sources } = terminal
  const label = `${MARGIN}${style.note('note')}:`
  const message = printableLines(note.message)
  if (placeText(note, folder) === placeText(finding, folder)) return [`${label} ${message}`]
  const heading = `${label} ${style.strong(placeText(note, folder))}: ${message}`
  const source = sources(note.file)
  const pos = source?.lines.offsetAt(note.line, note.column)
  if (source === undefined || pos === undefined) return [heading]
  // A note has only a start. It is usually that of a name.
  const word = /[\p{L}\p{Nd}_]*/uy
  word.lastIndex = pos
  word.test(source.text)
  return [heading, ...quote(excerpt(source.text, pos, word.lastIndex, roomOn(terminal)), note.line, style.note, style)]
}

function quote({ text, start, length }: Excerpt, line: number, paint: Paint, style: Style): string[] {
  const number = String(line).padStart(GUTTER_WIDTH)
  return [
    `${style.faint(`${number} |`)} ${text}`,
    `${style.faint(`${' '.repeat(number.length)} |`)} ${' '.repeat(start)}${paint('^'.repeat(length))}`,
  ]
}

function roomOn({ columns }: Terminal): number {
  return Math.max(LEAST_ROOM, columns - `${MARGIN}| `.length - 1)
}
