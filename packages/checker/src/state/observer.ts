import type { BlockStmt } from '@gotc/syntax'
import type { GoObject, Scope } from '@gotc/types'
import type { Diagnostic } from '../facts/diagnostic'
import type { Location } from './checker'
import type { Declaration } from './declaration'

/** What a diagnostic points at, before that is turned into a line and a column. */
export type Target = Location | GoObject

/** How a message writes a place: as `file:line:column`, or as the line alone. */
export type PlaceForm = 'full' | 'line'

/** Follows a check from within, to learn which body each finding comes from and what it points at. */
export interface Observer {
  /** The body of a declared function is about to be checked in `scope`, which holds its parameters. */
  enterBody(declaration: Declaration, scope: Scope, body: BlockStmt): void
  leaveBody(): void
  /** The message that is being put together writes the place of `target` as `text`. */
  cite(target: Target, form: PlaceForm, text: string): void
  /** An error was found that is reported only if it is the package's first. */
  noteEcho(): void
  /** @param noteTargets One for each of the diagnostic's notes. */
  record(diagnostic: Diagnostic, target: Target, noteTargets: readonly Target[]): void
}
