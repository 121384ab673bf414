/** The parts of the language that some relations depend on. */
export interface LanguageRules {
  /** The N of go1.N. */
  readonly minorVersion: number
  /** Whether the `comparablefields` experiment decides what satisfies `comparable`. */
  readonly comparableFields?: boolean
}

export const LATEST: LanguageRules = { minorVersion: Number.POSITIVE_INFINITY }
