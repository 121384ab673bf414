import type { ErrorCode } from './codes'

/** A place in a file. Lines and columns count from 1, columns count bytes, and `//line` directives apply. */
export interface Place {
  /** The name of the file. */
  readonly file: string
  /** From 1. */
  readonly line: number
  /** In bytes, from 1. */
  readonly column: number
}

/** A remark that belongs to a diagnostic, such as where the other declaration is. */
export interface Note extends Place {
  /** Go's words, such as `other declaration of x`. */
  readonly message: string
}

/** An error in Go code. */
export interface Diagnostic extends Place {
  /** The name that gopls shows. */
  readonly code: ErrorCode
  /** Go's text. */
  readonly message: string
  /** Where the code at fault ends. It is where it starts if only a point is known. */
  readonly endLine: number
  /** The column on `endLine` where the code at fault ends. */
  readonly endColumn: number
  /** The code at fault as offsets into the text of the file that was parsed under `name`, whatever directives say. */
  readonly source: { readonly name: string; readonly pos: number; readonly end: number }
  /** Related places, such as the other declaration. */
  readonly notes: readonly Note[]
  /** For an unknown name, a known one that is spelled nearly the same. */
  readonly suggestion?: string
}
