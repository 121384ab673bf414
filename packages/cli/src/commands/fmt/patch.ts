import { sep } from 'node:path'
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatch, structuredPatch } from 'diff'
import { printableLines } from '../../output/printable'
import { STDOUT } from '../../output/streams'
import { type Paint, styleFor } from '../../output/style'

/** The search for the shortest patch takes time in proportion to the square of the lines that differ. */
const MOST_EDITS = 4000

/** A unified diff, which `patch -p0` applies. */
export function patchText(path: string, before: string, after: string): string {
  const name = path.replaceAll(sep, '/')
  const patch =
    structuredPatch(name, name, before, after, undefined, undefined, { context: 3, maxEditLength: MOST_EDITS }) ??
    replaceAllLines(name, before, after)
  const text = formatPatch(patch, FILE_HEADERS_ONLY)
  // `patch` takes a space for the end of the name, unless a tab follows.
  return name.includes(' ') ? text.replace(/^(.*)\n(.*)\n/, '$1\t\n$2\t\n') : text
}

/** Colours a patch, and spells out its control characters. */
export function patchForTerminal(text: string): string {
  const style = styleFor(STDOUT)
  const paints: Record<string, Paint | undefined> = { '-': style.error, '+': style.success, '@': style.note }
  return printableLines(text).replace(/^.+$/gm, (line) => paints[line[0]]?.(line) ?? line)
}

function replaceAllLines(name: string, before: string, after: string): StructuredPatch {
  const [removal] = structuredPatch(name, name, before, '').hunks
  const addition = structuredPatch(name, name, '', after)
  const [hunk] = addition.hunks
  return { ...addition, hunks: [{ ...hunk, oldLines: removal.oldLines, lines: removal.lines.concat(hunk.lines) }] }
}
