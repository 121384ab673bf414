/** A place in a file, as people read it. Lines and columns count from 1, and columns count bytes. */
export interface Position {
  /** The name of the file. */
  readonly file: string
  /** From 1. */
  readonly line: number
  /** In bytes, from 1. */
  readonly column: number
}

/** What turns the `pos` of an object or scope into a place: a parsed file's text, or a table in export data. */
export interface SourceFile {
  /** The place of an offset. */
  position(pos: number, options?: { readonly adjusted?: boolean }): Position
}
