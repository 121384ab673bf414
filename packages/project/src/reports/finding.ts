import type { SuggestedFix } from '@gotc/analysis'
import type { Diagnostic } from '@gotc/checker'
import type { CheckedPackage, Failure } from '@gotc/loader'
import { compareText } from '@gotc/syntax/internal'

/** An error or what an analyzer found. `code` is one of the checker's, or the name of the analyzer. */
export interface Finding extends Omit<Diagnostic, 'code'> {
  readonly code: string
  readonly fixes?: readonly SuggestedFix[]
  /** Set on an import that is broken only because its module is not downloaded. */
  readonly absent?: true
  /** Set on what is reported only under `buildRules`. */
  readonly fromBuild?: true
}

export function fromBuild(finding: Finding): Finding {
  return { ...finding, fromBuild: true }
}

/** What was found, and what kept the search from being whole. It is plain data. */
export interface Verdict {
  readonly findings: readonly Finding[]
  readonly failures: readonly Failure[]
}

/** The errors of a checked package. */
export function verdictOf(checked: Pick<CheckedPackage, 'node' | 'diagnostics' | 'failures'>): Verdict {
  const { node, diagnostics, failures } = checked
  const isAbsent = ({ code, message }: Finding): boolean =>
    code === 'BrokenImport' &&
    node.imports.some((edge) => edge.kind === 'broken' && edge.absent && message.includes(edge.reason))
  return { findings: diagnostics.map((it): Finding => (isAbsent(it) ? { ...it, absent: true } : it)), failures }
}

/** Sorts by place. A file is checked both in its package and in that package's tests, so repeats are dropped. */
export function mergeFindings(byPackage: readonly (readonly Finding[])[]): Finding[] {
  const sorted = byPackage.flat().sort(compareFindings)
  return sorted.filter((finding, index) => index === 0 || compareFindings(sorted[index - 1], finding) !== 0)
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.code, b.code) ||
    compareText(a.message, b.message) ||
    compareText(a.source.name, b.source.name) ||
    a.source.pos - b.source.pos
  )
}
