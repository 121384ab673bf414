/**
 * - `InvalidCode`: a template, a hole's value or a built node is not Go, or cannot stand where it is put.
 * - `InvalidTarget`: a node is not in the file, or cannot be edited in that way.
 * - `Overlap`: two edits change the same code.
 * - `Unnameable`: a type or object cannot be written there, as when it is unexported or its name is shadowed.
 */
export type RewriteErrorCode = 'InvalidCode' | 'InvalidTarget' | 'Overlap' | 'Unnameable'

/** A request that would give wrong code. */
export class RewriteError extends Error {
  override readonly name = 'RewriteError'

  constructor(
    readonly code: RewriteErrorCode,
    message: string,
  ) {
    super(message)
  }
}
