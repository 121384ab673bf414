// The page's terms for what the server tells it: files by their names, and the editor's offsets.
import type { Text } from '@codemirror/state'
import type * as lsp from 'vscode-languageserver-protocol'
import type { Stretch } from '../../workspace/inspection'
import { MODULE_PATH } from '../../workspace/workspace'

export const ROOT_URI = `file:///${MODULE_PATH}`

/** A stretch of one file. */
export interface Range extends Stretch {
  readonly file: string
}

/** A range with the line and column at which Go would report it. */
export interface Location extends Range {
  readonly line: number
  readonly column: number
}

export interface Remark {
  readonly message: string
  readonly location?: Location
}

/** An error, or a warning such as a vet finding. */
export interface Problem extends Remark {
  readonly location: Location
  readonly severity: 'error' | 'warning'
  /** The error's code or the analyzer's name. */
  readonly code: string
  readonly notes: readonly Remark[]
  /** As the server gave it, for asking about its fixes. */
  readonly diagnostic: lsp.Diagnostic
}

export interface Fix {
  readonly title: string
  /** Does nothing if the code has changed since the fix was offered. */
  apply(): void
}

/** A file's name needs no escaping. */
export function uriOf(name: string): string {
  return `${ROOT_URI}/${name}`
}

export function stretchOf(doc: Text, { start, end }: lsp.Range): Stretch {
  const offsetAt = ({ line, character }: lsp.Position): number =>
    line < doc.lines ? doc.line(line + 1).from + character : doc.length
  return { from: offsetAt(start), to: offsetAt(end) }
}

export function protocolRange(doc: Text, { from, to }: Stretch): lsp.Range {
  const positionAt = (offset: number): lsp.Position => {
    const line = doc.lineAt(offset)
    return { line: line.number - 1, character: offset - line.from }
  }
  return { start: positionAt(from), end: positionAt(to) }
}

export function locationOf(file: string, doc: Text, range: lsp.Range): Location {
  const stretch = stretchOf(doc, range)
  const line = doc.lineAt(stretch.from)
  const column = new TextEncoder().encode(doc.sliceString(line.from, stretch.from)).length + 1
  return { file, ...stretch, line: line.number, column }
}
