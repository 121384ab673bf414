import type { Place } from '@gotc/checker'
import type { Finding } from '@gotc/project'
import { printable, printableLines } from './printable'
import { shortPath } from './wording'

/** Go's form, which editors and scripts read: `file:line:column: message`, and a tab-led line for each note. */
export function plainText(finding: Finding, folder: string): string {
  return [finding, ...finding.notes]
    .map((part) => `${placeText(part, folder)}: ${printableLines(part.message)}\n`)
    .join('\t')
}

/** A line directive may leave the column unknown. */
export function placeText({ file, line, column }: Place, folder: string): string {
  return `${printable(shortPath(file, folder))}:${line}${column > 0 ? `:${column}` : ''}`
}
