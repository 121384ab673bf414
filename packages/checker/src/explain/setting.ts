import type { Package } from '@gotc/types'
import type { LanguageRules } from '@gotc/typesets'
import type { Diagnostic } from '../facts/diagnostic'
import type { Info } from '../facts/info'
import type { Say } from './voice'

/** What every part of an explanation draws on. */
export interface Setting {
  readonly pkg: Package
  readonly info: Info
  /** Those of the file that is explained. */
  readonly diagnostics: readonly ReportedError[]
  readonly rules: LanguageRules
  readonly say: Say
}

/** As much of a diagnostic as an explanation reads. The loader's diagnostics fit too. */
export interface ReportedError extends Pick<Diagnostic, 'message' | 'source'> {
  readonly code: string
}
