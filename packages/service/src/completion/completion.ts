import type { TextEdit } from '@gotc/rewrite'
import type { Span } from '@gotc/syntax'
import type { NameKind } from '../focus/name-kind'

/** What can be written at a caret. */
export interface Completions {
  /** What has been typed of the name or import path, which an item replaces. */
  readonly typed: Span
  /** The best first. All have the letters that were typed, in that order. */
  readonly items: readonly Completion[]
}

export type CompletionKind = NameKind | 'keyword'

export interface Completion {
  /** The text to write. */
  readonly label: string
  readonly kind: CompletionKind
  /** Its type, or the path of a package. It may be empty. */
  readonly detail: string
  /** The package that the file must import for it, and the edits that do so. They lie before the caret. */
  readonly import?: { readonly path: string; readonly edits: readonly TextEdit[] }
}
