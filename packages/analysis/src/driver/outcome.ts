/** What the driver gives back. All of it is plain data. */
import type { Diagnostic } from '@gotc/checker'
import type { Json, SuggestedFix } from '../analyzer'

/** What an analyzer reported. */
export interface AnalyzerDiagnostic extends Omit<Diagnostic, 'code' | 'suggestion'> {
  /** The analyzer's name. */
  readonly code: string
  /** Their offsets index the text of the file `source.name`. */
  readonly fixes: readonly SuggestedFix[]
}

/** An analyzer that threw, or that could not run because one that it requires did. */
export interface AnalyzerFailure {
  /** The analyzer's name. */
  readonly analyzer: string
  /** The import path of the package that it was examining. */
  readonly package: string
  readonly message: string
  /** The stack trace, if an error was thrown. */
  readonly stack: string | undefined
}

/** The facts about the objects of one package, by analyzer name and then by object path. */
export type PackageFacts = Readonly<Record<string, Readonly<Record<string, Json>>>>

/** What the analyzers found. */
export interface AnalysisResult {
  /** Sorted by place within each package. */
  readonly diagnostics: readonly AnalyzerDiagnostic[]
  /** The analyzers that did not finish. */
  readonly failures: readonly AnalyzerFailure[]
}

/** What the analyzers found in one package. */
export interface PackageAnalysis extends AnalysisResult {
  /** For the analysis of the packages that import it, directly or not. */
  readonly facts: PackageFacts
}
