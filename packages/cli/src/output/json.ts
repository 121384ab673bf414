import type { Finding } from '@gotc/project'
import { printableJson } from './printable'
import type { Sources } from './sources'

/**
 * The keys are listed here because they are a promise to scripts, whatever else a diagnostic comes to hold.
 *
 * @param sources Are needed only for fixes.
 */
export function jsonLine(finding: Finding, sources: Sources | undefined): string {
  const { file, line, column, endLine, endColumn, code, message, suggestion } = finding
  const notes = finding.notes.map(({ file, line, column, message }) => ({ file, line, column, message }))
  const fixes = sources && fixesOf(finding, sources)
  return `${printableJson({ file, line, column, code, message, endLine, endColumn, notes, suggestion, fixes })}\n`
}

/** They lie in the file as it is, whatever line directives say. */
function fixesOf({ source: { name: file }, fixes = [] }: Finding, sources: Sources): object[] | undefined {
  const lines = fixes.length > 0 ? sources(file)?.lines : undefined
  if (!lines) return undefined
  return fixes.map(({ message, edits }) => ({
    message,
    edits: edits.map(({ pos, end, text }) => {
      const [line, column] = [lines.lineAt(pos), lines.columnAt(pos)]
      return { file, line, column, endLine: lines.lineAt(end), endColumn: lines.columnAt(end), text }
    }),
  }))
}
