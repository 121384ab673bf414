/** The parts of the language that some relations depend on. */
export interface LanguageRules {
  /** The N of go1.N. */
  readonly minorVersion: number
}

export const LATEST: LanguageRules = { minorVersion: Number.POSITIVE_INFINITY }
