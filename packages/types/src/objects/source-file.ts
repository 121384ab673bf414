/** A place in a file, as people read it. Lines and columns count from 1, and columns count bytes. */
export interface Position {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** What turns the `pos` of an object or scope into a place: a parsed file's text, or a table in export data. */
export interface SourceFile {
  position(pos: number, options?: { readonly adjusted?: boolean }): Position
}
