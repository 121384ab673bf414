/**
 * Why export data could not be read: the bytes are `'damaged'` (or not export data at all), they are of a later
 * `'version'`, or they refer to a type that the importer leaves `'unresolved'`.
 */
export type ExportDataProblem = 'damaged' | 'version' | 'unresolved'

/** The one error that reading export data throws. */
export class ExportDataError extends Error {
  override readonly name = 'ExportDataError'

  constructor(
    readonly problem: ExportDataProblem,
    message: string,
  ) {
    super(message)
  }
}

export function damaged(detail: string): ExportDataError {
  return new ExportDataError('damaged', `damaged export data: ${detail}`)
}
