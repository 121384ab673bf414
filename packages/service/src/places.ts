// The service speaks in absolute paths, and in offsets into the snapshot's text of a file.
import type { TextEdit } from '@gotc/rewrite'
import type { Span } from '@gotc/syntax'

/** Where the caret is. */
export interface Point {
  readonly file: string
  readonly offset: number
}

/** A stretch of a file. */
export interface Location extends Span {
  readonly file: string
}

/** Changes to one file. They do not overlap. */
export interface FileEdit {
  readonly file: string
  readonly edits: readonly TextEdit[]
}
