import type { Finding } from '@gotc/project'
import { printableJson } from './printable'

/** The keys are listed here because they are a promise to scripts, whatever else a diagnostic comes to hold. */
export function jsonLine({ file, line, column, endLine, endColumn, code, message, ...finding }: Finding): string {
  const notes = finding.notes.map(({ file, line, column, message }) => ({ file, line, column, message }))
  const { suggestion } = finding
  return `${printableJson({ file, line, column, code, message, endLine, endColumn, notes, suggestion })}\n`
}
