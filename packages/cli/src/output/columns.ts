// Code scanning services count columns as editors do: in UTF-16 units, and without a byte-order mark.
import type { Place } from '@gotc/checker'
import type { Finding } from '@gotc/project'
import type { Sources, SourceText } from './sources'

/** The last column is the one after the stretch. A line directive may leave the columns unknown. */
export interface Extent {
  readonly startLine: number
  readonly startColumn?: number
  readonly endLine?: number
  readonly endColumn?: number
}

export function extentOf(finding: Finding, sources: Sources): Extent | undefined {
  const { file, line, column, endLine, endColumn, source } = finding
  if (line < 1) return undefined
  const hasLength = endLine > line || (endLine === line && endColumn > column)
  const text = source.name === file ? sources(file) : undefined
  // Offsets save counting bytes along a line, which in generated code may have thousands of findings.
  if (text && hasLength && column > 0 && text.lines.lineAt(source.pos) === line) return extentIn(text, source)
  const end = hasLength && { endLine, endColumn: columnOf({ file, line: endLine, column: endColumn }, sources) }
  return { startLine: line, startColumn: columnOf(finding, sources), ...end }
}

export function extentIn(text: SourceText, { pos, end }: { readonly pos: number; readonly end: number }): Extent {
  const [startLine, endLine] = [text.lines.lineAt(pos), text.lines.lineAt(end)]
  return { startLine, startColumn: columnAt(text, startLine, pos), endLine, endColumn: columnAt(text, endLine, end) }
}

export function columnOf({ file, line, column }: Place, sources: Sources): number | undefined {
  if (column < 1) return undefined
  const text = sources(file)
  const offset = text?.lines.offsetAt(line, column)
  return text && offset !== undefined ? columnAt(text, line, offset) : column
}

function columnAt({ text, lines }: SourceText, line: number, offset: number): number {
  const start = line === 1 && text.startsWith('\ufeff') ? 1 : lines.lineStart(line)
  return Math.max(offset - start, 0) + 1
}
