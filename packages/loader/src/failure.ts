/** Why all or part of a job could not be done. What is wrong with the Go code itself is a diagnostic instead. */
export interface Failure {
  /**
   * - `pattern`: a pattern matches nothing, or names something that is not a package.
   * - `module`: a go.mod, go.work or vendor/modules.txt is malformed or contradicts another.
   * - `environment`: a setting is wrong, such as an unknown GOOS.
   * - `file`: a file or directory cannot be read.
   * - `internal`: a bug in gotc.
   */
  readonly kind: 'pattern' | 'module' | 'environment' | 'file' | 'internal'
  /** One line that names the cause. */
  readonly message: string
  /** The JavaScript stack of an internal error. */
  readonly stack?: string
}

/** Carries a failure up to the entry point, which returns it as data. */
export class LoadError extends Error {
  readonly kind: Failure['kind']

  constructor(kind: Failure['kind'], message: string) {
    super(message)
    this.kind = kind
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Words a caught exception. Anything but a `LoadError` is a bug that happened while doing `activity`. */
export function failureOf(error: unknown, activity: string): Failure {
  if (error instanceof LoadError) return { kind: error.kind, message: error.message }
  return {
    kind: 'internal',
    message: `internal error while ${activity}: ${messageOf(error)}; this is a bug in gotc, please report it`,
    stack: error instanceof Error ? error.stack : undefined,
  }
}

/** Two patterns, or a package and its test variant, can fail alike. */
export function eachOnce(failures: readonly Failure[]): Failure[] {
  return [...new Map(failures.map((failure) => [failure.message, failure])).values()]
}
