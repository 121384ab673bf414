import type { Expr } from '@gotc/syntax'
import type { Package, Type } from '@gotc/types'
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
  /** Gathers the changes behind the sentences that have been tried. */
  readonly tried: Map<string, TriedChange>
}

/** A change to a use of a generic that makes it valid. */
export type TriedChange =
  | { readonly kind: 'address' | 'indirection' | 'slice' | 'spread'; readonly expression: Expr }
  | { readonly kind: 'conversion'; readonly expression: Expr; readonly type: Type }
  | { readonly kind: 'typeArguments'; readonly expression: Expr; readonly name: Expr; readonly types: readonly Type[] }

/** As much of a diagnostic as an explanation reads. The loader's diagnostics fit too. */
export interface ReportedError extends Pick<Diagnostic, 'message' | 'source'> {
  readonly code: string
}
